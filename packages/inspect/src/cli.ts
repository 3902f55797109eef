#!/usr/bin/env node
import { main } from './cli/main.js';
import { probe } from './cli/probe.js';
import { REQUEST_VARIABLE } from './cli/request.js';

// The command starts this file a second time, to load the user's module in a process of its own.
const request = process.env[REQUEST_VARIABLE];
delete process.env[REQUEST_VARIABLE];
void (request ? probe(JSON.parse(request)) : main(process.argv.slice(2)));
