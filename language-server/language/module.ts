// The services of the language server.
import {
  DefaultDocumentBuilder,
  DefaultWorkspaceManager,
  inject,
  Module,
  type DocumentState,
  type LangiumDocument,
  type URI,
  type WorkspaceLock,
} from 'langium';
import {
  createDefaultModule,
  createDefaultSharedModule,
  type DefaultSharedModuleContext,
  type LangiumServices,
  type LangiumSharedServices,
  type PartialLangiumServices,
  type PartialLangiumSharedServices,
} from 'langium/lsp';
import type { CancellationToken } from 'vscode-languageserver';
import { coreModule } from './core.ts';
import { CoalGeneratedModule, CoalGeneratedSharedModule } from './generated/module.ts';

export type CoalModule = Module<LangiumServices, PartialLangiumServices>;
export type CoalSharedModule = Module<LangiumSharedServices, PartialLangiumSharedServices>;

/** No file depends on another, so only those that are opened are read. */
class OpenFilesWorkspace extends DefaultWorkspaceManager {
  protected override performStartup(): Promise<LangiumDocument[]> {
    return super.performStartup([]);
  }
}

/** A change to one file leaves the others as they are, also those with unknown names. */
class SeparateFilesBuilder extends DefaultDocumentBuilder {
  private readonly lock: () => WorkspaceLock;

  constructor(services: LangiumSharedServices) {
    super(services);
    this.lock = () => services.workspace.WorkspaceLock;
  }

  protected override shouldRelink(): boolean {
    return false;
  }

  /** Builds that are still queued come first, or a request would meet an older text, or no document at all. */
  protected override async awaitDocumentState(state: DocumentState, uri: URI, token: CancellationToken): Promise<URI> {
    await this.lock().read(() => {});
    return super.awaitDocumentState(state, uri, token);
  }
}

const sharedModule: CoalSharedModule = {
  workspace: {
    WorkspaceManager: (services) => new OpenFilesWorkspace(services),
    DocumentBuilder: (services) => new SeparateFilesBuilder(services),
  },
};

/** `overrides` add the features of the editor. Of several modules, the later wins. */
export function createCoalServices(
  context: DefaultSharedModuleContext,
  overrides: CoalModule | readonly CoalModule[] = [],
  sharedOverrides: CoalSharedModule = {},
): { shared: LangiumSharedServices; coal: LangiumServices } {
  const shared = inject(createDefaultSharedModule(context), CoalGeneratedSharedModule, sharedModule, sharedOverrides);
  const features = [overrides].flat().reduce<CoalModule>((all, module) => Module.merge(all, module), {});
  const coal = inject(createDefaultModule({ shared }), CoalGeneratedModule, coreModule, features);
  shared.ServiceRegistry.register(coal);
  // Without a client, no configuration will ever arrive.
  if (context.connection === undefined) void shared.workspace.ConfigurationProvider.initialized({});
  return { shared, coal };
}
