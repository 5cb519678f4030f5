// Starts the worker that runs extensions while the workbench still loads. Left to itself, the workbench would start it
// only once it is on the screen. This speaks to its frame as the workbench would, which is patched to take it over.

export interface ExtensionHost {
  readonly iframe: HTMLIFrameElement;
  readonly port: MessagePort;
}

interface FrameMessage {
  /** Set when the frame asks what to start. */
  readonly type?: string;
  readonly data?: MessagePort;
  readonly error?: { readonly message: string };
}

/**
 * @param fileRoot The address of the workbench's folder `out/`.
 * @param messages The workbench's sentences.
 */
export function startExtensionHost(fileRoot: string, messages: unknown): Promise<ExtensionHost> {
  const iframe = Object.assign(document.createElement('iframe'), {
    src: `${fileRoot}vs/workbench/services/extensions/worker/webWorkerExtensionHostIframe.html`,
    hidden: true,
  });
  iframe.sandbox.add('allow-scripts', 'allow-same-origin');
  const start = {
    workerUrl: `${fileRoot}vs/workbench/api/worker/extensionHostWorkerMain.js`,
    fileRoot,
    nls: { messages },
  };
  document.body.append(iframe);
  return new Promise((resolve, reject) =>
    addEventListener('message', ({ source, data: message }: MessageEvent<FrameMessage>) => {
      if (source !== iframe.contentWindow) return;
      if (message.type) iframe.contentWindow?.postMessage({ type: message.type, data: start }, location.origin);
      else if (message.data) resolve({ iframe, port: message.data });
      else reject(new Error(`The extension host did not start. ${message.error?.message ?? ''}`));
    }),
  );
}
