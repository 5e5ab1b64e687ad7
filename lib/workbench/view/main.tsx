import { render } from 'preact';

const app = document.getElementById('app');
if (app) render(<h1>RF exposure workbench</h1>, app);
