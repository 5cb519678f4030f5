// Langium's services for cross-references, for a language in which each file is a world of its own:
// one scope for each file, and nothing exported to the workspace's index.
import {
  AstUtils,
  DefaultReferences,
  MapScope,
  MultiMap,
  stream,
  type AstNode,
  type AstNodeDescriptionProvider,
  type FindReferencesOptions,
  type LangiumCoreServices,
  type ReferenceDescription,
  type ReferenceInfo,
  type Scope,
  type ScopeComputation,
  type ScopeProvider,
  type Stream,
  CstUtils,
  DefaultLinker,
} from 'langium';
import { agentTable, referencesIn } from './agents.ts';
import type { CoalFile } from './generated/ast.ts';

export class FileScopeProvider implements ScopeProvider {
  private readonly descriptions: AstNodeDescriptionProvider;
  private readonly scopes = new WeakMap<CoalFile, Scope>();

  constructor(services: LangiumCoreServices) {
    this.descriptions = services.workspace.AstNodeDescriptionProvider;
  }

  getScope({ container }: ReferenceInfo): Scope {
    const file = AstUtils.findRootNode(container) as CoalFile;
    let scope = this.scopes.get(file);
    if (scope === undefined) {
      scope = new MapScope(
        agentTable(file).agents.map((agent) => this.descriptions.createDescription(agent, agent.name)),
      );
      this.scopes.set(file, scope);
    }
    return scope;
  }
}

export const noSymbols: ScopeComputation = {
  collectExportedSymbols: async () => [],
  collectLocalSymbols: async () => new MultiMap(),
};

/** Resolves a reference when it is first followed. Unknown names are found by the static checks. */
export class LazyLinker extends DefaultLinker {
  override async link(): Promise<void> {}
}

export class FileReferences extends DefaultReferences {
  override findReferences(target: AstNode, options: FindReferencesOptions): Stream<ReferenceDescription> {
    const { uri, parseResult } = AstUtils.getDocument<CoalFile>(target);
    const name = this.nameProvider.getName(target);
    const references = target.$type === 'Agent' ? [...referencesIn(parseResult.value)] : [];
    const nodes = references.filter((reference) => reference.$refText === name).map(({ $refNode }) => $refNode!);
    const declaration = this.nameProvider.getNameNode(target);
    if (options.includeDeclaration && declaration) nodes.push(declaration);
    const targetPath = this.nodeLocator.getAstNodePath(target);
    return stream(nodes.sort((a, b) => a.offset - b.offset)).map((node) => ({
      sourceUri: uri,
      sourcePath: this.nodeLocator.getAstNodePath(node.astNode),
      targetUri: uri,
      targetPath,
      segment: CstUtils.toDocumentSegment(node),
      local: true,
    }));
  }
}
