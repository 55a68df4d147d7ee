// Written by hand, where an output is to go.
