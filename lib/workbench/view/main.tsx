import { render } from 'preact';
import { App } from './app.tsx';
import { Engine } from './engine.ts';

// The worker starts with the page, so that it is ready by the time that a sheet is dropped.
render(<App engine={new Engine()} />, document.getElementById('app') as HTMLElement);
