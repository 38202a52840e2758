welcome: Zalo!
