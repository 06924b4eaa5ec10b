import { testExamples } from '@glast/testing';

testExamples();
