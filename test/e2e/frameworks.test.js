import assert from 'node:assert/strict';
import { it } from 'node:test';
import { bundleComponent, moduleTag } from '../support/compile.js';
import { describeInEachEngine, noteConsoleErrors } from '../support/visit.js';
import { sleep } from '../support/wait.js';

const imports = `import 'permission-element'; import 'permission-element/embedded';`;

// The same app three times. Its button changes the language and turns `keep-stream` off.
const apps = {
  React: await bundleComponent(
    'jsx',
    `${imports}
    import { useState } from 'react';
    export default function App() {
      const [changed, setChanged] = useState(false);
      const [log, setLog] = useState('');
      const note = (text) => setLog((log) => log + text);
      return (
        <permission-provider engine="embedded">
          <permission-element type="camera" type-ext="pantiltzoom" keep-stream={!changed} lang={changed ? 'de' : 'en'}
            onpromptaction={(event) => note(event.currentTarget.permissionStatus)}
            onstream={() => note('+stream')}>Fallback</permission-element>
          <p><button onClick={() => setChanged(true)}>Change</button> <output>{log}</output></p>
        </permission-provider>
      );
    }`,
  ),
  Vue: await bundleComponent(
    'vue',
    `<script setup>
      ${imports}
      import { ref } from 'vue';
      const changed = ref(false);
      const log = ref('');
    </script>
    <template>
      <permission-provider engine="embedded">
        <permission-element type="camera" type-ext="pantiltzoom" :keepStream="!changed" :lang="changed ? 'de' : 'en'"
          @promptaction="log += $event.currentTarget.permissionStatus"
          @stream="log += '+stream'">Fallback</permission-element>
        <p><button @click="changed = true">Change</button> <output>{{ log }}</output></p>
      </permission-provider>
    </template>`,
  ),
  Svelte: await bundleComponent(
    'svelte',
    `<script>
      ${imports}
      let changed = $state(false);
      let log = $state('');
    </script>
    <permission-provider engine="embedded">
      <permission-element type="camera" type-ext="pantiltzoom" keepStream={!changed} lang={changed ? 'de' : 'en'}
        onpromptaction={(event) => (log += event.currentTarget.permissionStatus)}
        onstream={() => (log += '+stream')}>Fallback</permission-element>
      <p><button onclick={() => (changed = true)}>Change</button> <output>{log}</output></p>
    </permission-provider>`,
  ),
};

describeInEachEngine('frameworks', (visit, engine) => {
  for (const [name, code] of Object.entries(apps)) {
    it(`${name} mounts, hears, updates and unmounts the element in ${engine}`, async () => {
      const { driver, site } = visit;
      await visit.open({ entries: [], before: noteConsoleErrors, head: moduleTag(site, code) });
      await visit.showsLabel('Use camera');
      await visit.has('typeExt', 'pantiltzoom');

      await visit.allow();
      await visit.has('textContent', 'granted+stream', 'output');

      await driver.click('button');
      await visit.showsLabel('Kamera erlaubt');
      await visit.has('keepStream', false);

      // With the panel open, which must not leave the page inert.
      await visit.openPanel();
      // Any sooner, and it would be a menu that the click closed, whose panel stays.
      await sleep(600);
      await driver.evaluate(() => {
        window.unmount();
        const button = document.body.appendChild(document.createElement('button'));
        button.onclick = () => (button.textContent = 'Clicked');
        button.textContent = 'Click';
      });
      assert.equal(await driver.evaluate(() => document.querySelector('#app').children.length), 0);
      await driver.click('button');
      await visit.has('textContent', 'Clicked', 'button');
      await visit.assertQuiet();
    });
  }
});
