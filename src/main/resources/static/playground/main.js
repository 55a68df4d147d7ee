// @ts-check
// Starts the page that converts.

import { Playground } from './playground.js';
import { startPage } from './start.js';

startPage((catalog) => new Playground(catalog).start());
