#!/usr/bin/env node
// Package managers link a bin only if it exists, and in a fresh checkout dist/ does not yet.
import '../dist/main.js';
