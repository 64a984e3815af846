{
  "GET __domain__:*": "viewer",
  "* __domain__:*": "editor"
}
