export { hasReferenceData, referencePath, scratchFolder } from './files.js';
export { type Example, parseExamples } from './examples.js';
export { testExamples } from './test-examples.js';
export { MISSION_DEFINITIONS, MISSIONS } from './missions.js';
