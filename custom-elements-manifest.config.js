/** The public classes: their source, the entry that exports each, and the one that registers it. */
const ELEMENTS = [
  {
    source: 'src/element/permission-element.ts',
    path: 'dist/index.js',
    tagName: 'permission-element',
  },
  {
    source: 'src/provider/permission-provider.ts',
    path: 'dist/embedded.js',
    tagName: 'permission-provider',
  },
];

const LIFECYCLE =
  /^(styles|properties|shadowRootOptions|formAssociated|observedAttributes|\w+Callback)$/;

const isPublic = ({ name, privacy = 'public' }) =>
  privacy === 'public' && !name.startsWith('#') && !LIFECYCLE.test(name);

/** Lists each element under the entry that users import, with its public members only. */
const publicSurface = {
  name: 'public-surface',
  packageLinkPhase({ customElementsManifest: manifest }) {
    manifest.modules = ELEMENTS.flatMap(({ source, path, tagName }) => {
      const module = manifest.modules.find((module) => module.path === source);
      const element = module?.declarations.find(({ customElement }) => customElement);
      if (!element) return [];
      const declaration = { name: element.name, module: path };
      return {
        kind: 'javascript-module',
        path,
        declarations: [{ ...element, tagName, members: element.members?.filter(isPublic) }],
        exports: [
          { kind: 'js', name: element.name, declaration },
          { kind: 'custom-element-definition', name: tagName, declaration },
        ],
      };
    });
  },
};

export default {
  globs: ELEMENTS.map(({ source }) => source),
  litelement: true,
  plugins: [publicSurface],
};
