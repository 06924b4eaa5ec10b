import { graphProblems } from './graph.js';
import { conclude, repository } from './workspace.js';

conclude(graphProblems(repository), 'No dependency cycle, undeclared import or unused dependency.');
