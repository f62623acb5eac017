import { render } from 'preact';
import { App } from './app.tsx';
import logo from './icon.svg?url';
import { loadSettings } from './settings/settings.ts';

document.querySelector('link[rel="icon"]')?.setAttribute('href', logo);

// Not awaited at the top: the chunk that checks a kept profile imports from this one.
loadSettings().then((settings) => {
  const page = document.getElementById('page');
  page?.replaceChildren();
  if (page) render(<App initial={settings} />, page);
});
