import assert from 'node:assert/strict';
import { describe, it, mock } from 'node:test';
import { load } from '../../dist/support/load.js';

describe('load', () => {
  it('makes one import for many callers, then and later', async () => {
    const importer = mock.fn(async () => ({}));
    const [first, second] = await Promise.all([load(importer), load(importer)]);
    assert.equal(first, second);
    assert.equal(await load(importer), first);
    assert.equal(importer.mock.callCount(), 1);
  });

  it('tries again after a failure', async () => {
    const importer = mock.fn(async () => 'module');
    importer.mock.mockImplementationOnce(() => Promise.reject(new Error('Offline')));
    await assert.rejects(load(importer), /Offline/);
    assert.equal(await load(importer), 'module');
  });

  it('gives each caller five seconds, and keeps what arrives late', async ({ mock }) => {
    mock.timers.enable({ apis: ['setTimeout'] });
    let arrive;
    const importer = mock.fn(() => new Promise((resolve) => (arrive = resolve)));
    const early = load(importer);
    mock.timers.tick(4000);
    const late = load(importer);
    mock.timers.tick(1000);
    await assert.rejects(early, /Timed out/);
    arrive('module');
    assert.equal(await late, 'module');
    assert.equal(await load(importer), 'module');
    assert.equal(importer.mock.callCount(), 1);
  });
});
