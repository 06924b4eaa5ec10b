import { expose } from 'comlink';
import { Workbench } from './workbench.js';

expose(new Workbench());
