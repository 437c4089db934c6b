int getline(void) { return -1; }
