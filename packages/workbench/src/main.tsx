import { render } from 'preact';
import { App } from './app.tsx';
import { loadSettings } from './settings/settings.ts';

// Not awaited at the top: the chunk that checks a kept profile imports from this one.
loadSettings().then((settings) => {
  const page = document.getElementById('page');
  page?.replaceChildren();
  if (page) render(<App initial={settings} />, page);
});
