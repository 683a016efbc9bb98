version: 1
entries:
  - {"witness":"table","line":1,"facts":{"code":"op=0","mnemonic":"HALT","time":"2"}}
  - {"witness":"table","line":2,"facts":{"code":"op=1","mnemonic":"LOAD","time":"2"},"claims":[{"line":2,"says":"(Y) → A"}]}
  - {"witness":"table","line":3,"facts":{"code":"op=2","mnemonic":"STORE","time":"2"},"claims":[{"line":3,"says":"(A) → Y"}]}
  - {"witness":"table","line":4,"facts":{"code":"op=3","mnemonic":"ADD","time":"2"},"claims":[{"line":4,"says":"(A) + (Y) → A"}]}
  - {"witness":"table","line":5,"facts":{"code":"op=4","mnemonic":"JUMP","time":"2"}}
  - {"witness":"table","line":6,"facts":{"code":"op=5","mnemonic":"JZERO","time":"2"}}
  - {"witness":"table","line":7,"facts":{"code":"op=6","mnemonic":"PRINT","time":"2"}}
headings: []
