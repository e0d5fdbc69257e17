export { default } from '../packages/marp/src/engine.js';
