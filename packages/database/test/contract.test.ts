import { BINDINGS } from './contract/parts.js';
import { describeContract } from './contract/suite.js';
import { LIBRARIES } from './support/libraries.js';

describeContract(LIBRARIES, BINDINGS);
