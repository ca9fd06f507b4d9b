// Stands in for the code under test: typed linting needs a file that is on disk.
