export { compileKernel, type CompileOptions } from './compile.js';
