// The process that runs one task of import or export, and is then ended.
import { InputError } from '../../language-server/model/input-error.ts';
import { TASKS, type Reply, type Tasks } from './tasks.ts';

async function reply(task: keyof Tasks, input: never): Promise<Reply<unknown>> {
  try {
    return { result: await TASKS[task](input) };
  } catch (error) {
    return { error: (error as Error).message, ofInput: error instanceof InputError };
  }
}

process.on('message', async ({ task, input }: { task: keyof Tasks; input: never }) => {
  process.send?.(await reply(task, input));
});
