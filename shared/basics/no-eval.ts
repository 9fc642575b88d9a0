// Each page imports this first. As it builds a schema, Zod otherwise tries whether it may compile
// code, and the page's content policy reports that try as an error.
import { config } from 'zod';

config({ jitless: true });
