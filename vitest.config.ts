import { defineConfig } from 'vitest/config';
import projects from './vitest.workspace.js';

// vitest 4 does not read vitest.workspace.ts by itself.
export default defineConfig({ test: { projects } });
