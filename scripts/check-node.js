// Plain JavaScript: it stands in front of the scripts that an old Node cannot even read.
import { canLoadSqlite, refuseThisNode } from '../bin/node-version.js';

if (!canLoadSqlite || !process.features.typescript) refuseThisNode();
