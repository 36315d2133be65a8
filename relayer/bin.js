#!/usr/bin/env node
// A package manager links commands before anything is built, so the command cannot be in dist/.
import "./dist/bin.js";
