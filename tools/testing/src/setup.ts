import fc from 'fast-check';

// One seed everywhere, so that a failure repeats on every machine.
fc.configureGlobal({ seed: 20080611 });
