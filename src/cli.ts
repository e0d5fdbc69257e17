#!/usr/bin/env node
import '../packages/cli/src/cli.js';
