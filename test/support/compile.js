import { build } from 'esbuild';
import { compile as compileSvelte } from 'svelte/compiler';
import { compileScript, parse } from 'vue/compiler-sfc';
import { root } from '../../scripts/paths.js';

const compilerOptions = { isCustomElement: (tag) => tag.startsWith('permission-') };

/** For each framework: how a component becomes JSX or JavaScript, and how `App` is mounted. */
const FRAMEWORKS = {
  jsx: {
    compile: (source) => source,
    mount: `import { StrictMode } from 'react';
      import { createRoot } from 'react-dom/client';
      const root = createRoot(target);
      root.render(<StrictMode><App /></StrictMode>);
      window.unmount = () => root.unmount();`,
  },
  vue: {
    compile: (source) =>
      compileScript(parse(source, { templateParseOptions: compilerOptions }).descriptor, {
        id: 'app',
        inlineTemplate: true,
        templateOptions: { compilerOptions },
      }).content,
    mount: `import { createApp } from 'vue';
      const app = createApp(App);
      app.mount(target);
      window.unmount = () => app.unmount();`,
  },
  svelte: {
    compile: (source) => compileSvelte(source, {}).js.code,
    mount: `import { mount, unmount } from 'svelte';
      const app = mount(App, { target });
      window.unmount = () => unmount(app);`,
  },
};

export const componentLanguages = Object.keys(FRAMEWORKS);

/** Bundles a module with the development builds of React and Vue, which warn of more. */
export async function bundle(contents, options = {}) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root, loader: 'jsx' },
    bundle: true,
    format: 'esm',
    jsx: 'automatic',
    write: false,
    logLevel: 'silent',
    define: {
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
    },
    ...options,
  });
  return outputFiles[0].text;
}

/** A script that mounts the component in a new `#app`, and defines `unmount()`. */
export function bundleComponent(language, source, resolveDir = root) {
  const { compile, mount } = FRAMEWORKS[language];
  const component = {
    name: 'component',
    setup(build) {
      build.onResolve({ filter: /^app$/ }, () => ({ path: 'app', namespace: 'app' }));
      build.onLoad({ filter: /^app$/, namespace: 'app' }, () => ({
        contents: compile(source),
        loader: 'jsx',
        resolveDir,
      }));
    },
  };
  const main = `import App from 'app';
    const target = document.body.appendChild(document.createElement('div'));
    target.id = 'app';
    ${mount}`;
  return bundle(main, { plugins: [component] });
}

export const moduleTag = (site, code) =>
  `<script type="module" src="${site.addFile('main.js', code)}"></script>`;
