# yaml-language-server: $schema=../spec.schema.json
# ULTRA/32. The repertoire card gives its coding formats (UF), pseudo instructions and formatting
# mnemonics. The rest is ours: lines and expressions as on the 1100 series, the register names, and
# the operands of controller commands.

assembler:
  lines:
    label_column: 1
    export_mark: "*"
    counter_mark: "$("
    comments: [". "]
    comment_lines: ["*", "#", "@", "/", ";"]
    remarks: true
    continuation_mark: ";"
  expressions:
    prefixes: {"0": 8}
    name_characters: "$"
    here: ["$"]
    quotes: ["'"]
    escapes: false
    operators:
      - {"=": equal, "<": less, ">": greater}
      - {"++": or, "--": xor}
      - {"**": and}
      - {"+": add, "-": subtract}
      - {"*": multiply, "/": divide, "//": divide_rounding_up}
      - {"*/": shift_left}
  literals: parentheses
  bare_data: {operands: parts}
  placement:
    origin: 0o1000
    filler: HNO
    labels_start_words: true
  encoding:
    charset: ascii
    negatives: ones_complement
  directives:
    repeat: DO
    ignore: LIT
  macro_language:
    style: procedure
    statements: {define: PROC, end_definition: END, entry: NAME, branch: GO, preamble: DEF, if: "ON", end_if: "OFF", include: INCLUDE}
    extensions: [.proc, .inc]
  data:
    HK: {width: 16}

  values:
    accumulators: {prefix: A, count: 8}
    index_registers: {prefix: B, count: 8}
    base_registers: {prefix: S, count: 8}
    designators: {prefix: K, count: 8}
    digit: {range: [0, 7], optional: true}
    zero: {range: [0, 0], optional: true}
    number: {range: [0, 0o77], optional: true}
    address: {reads: address}
    operand: {reads: address, signed: true}
    based: {reads: based}

  patterns:
    uf1: "{a:digit},<uf12>"
    uf2: "{a:digit},<uf8>"
    uf3: "{a+k:number},<uf8>"
    uf4: "{a+f4:number}[,{b:digit}]"
    uf5: "{a:digit},{b:digit}"
    uf6: "{a:digit}[,<uf11>]"
    uf7: "{a:digit}"
    uf8:
      - "[*{i=1}]{s+y:based}[,{b:digit}]"
      - "[*{i=1}]{y:address},{b:digit},{s:digit}"
    uf9: ""
    uf10:
      - "{a:digit},{m[5-0]:number}"
      - "{a:digit},{m[3-1]:digit},1{m[6-5]=2}"
      - "{a:digit},{m[3-1]:digit},2{m[6-5]=3}"
    uf11: "[[*{i=1}]{s+y:address}[,{b:digit}]]"
    uf12:
      # With k = 0, s and y together are the operand.
      - "{s+y:operand}[,{k:zero}[,{b:digit}]]"
      - "[*{i=1}]{s+y:based}[,{k:digit}[,{b:digit}]]"
      - "[*{i=1}]{y:address},{k:digit},{b:digit},{s:digit}"
    uf14:
      - "[*{i=1}]{s+y:based},{w},{p}[,{b:digit}]"
      - "[*{i=1}]{y:address},{w},{p},{b:digit},{s:digit}"
    # Format III has z where the coding formats have k.
    uf1_jump: "{a:digit},<uf12_jump>"
    uf12_jump:
      - "[*{i=1}]{s+y:based}[,{z:digit}[,{b:digit}]]"
      - "[*{i=1}]{y:address},{z:digit},{b:digit},{s:digit}"
    uf13_jump: "[*{i=1}]{s+y:address}[,{z:digit}[,{b:digit}]]"

    ioc_buffer: "{j:number},{y:address}[,{k:digit}[,{c:digit}[,{m:digit}]]]"
    ioc_terminate: "{j:number}[,{c:digit}[,{m:digit}]]"
    ioc_monitor: "{j:number}[,{c:digit}]"
    ioc_chain: "{j:number},{y:address}[,{c:digit}]"
    ioc_kj: "{k+j:number},{y:address}[,{c:digit}]"
    ioc_address: "{y:address}[,{c:digit}]"

  mnemonics:
    # Pseudo instructions
    ZA: {like: LA, set: {k: 0, b: 0, i: 0, s: 0, y: 0}, operands: uf7, shown: true}
    ZB: {like: LB, set: {k: 0, b: 0, i: 0, s: 0, y: 0}, operands: uf7, shown: true}
    NOOP: {like: LB, set: {a: 0, k: 0, b: 0, i: 0, s: 0, y: 0}, operands: uf9, shown: true}
    SZ: {like: SB, set: {a: 0}, operands: uf12, shown: true}
    HNO: {like: HLB, set: {a: 0, b: 0, i: 0}, operands: uf9, shown: true}

    # Formatting mnemonics
    IW: {layout: [c: 2, w: 5, p: 5, b: 3, i: 1, s: 3, y: 13], set: {c: 2}, operands: uf8}
    IWC: {layout: [c: 2, w: 5, p: 5, b: 3, i: 1, s: 3, y: 13], set: {c: 1}, operands: uf14}
    IWCI: {layout: [c: 2, w: 5, p: 5, b: 3, i: 1, s: 3, y: 13], set: {c: 3}, operands: uf14}
    IWS: {layout: [c: 2, c1: 1, x: 9, b: 3, i: 1, s: 3, y: 13], set: {c1: 0}, operands: uf11}
    IWB: {layout: [c: 2, c1: 1, x: 9, b: 3, i: 1, s: 3, y: 13], set: {c1: 1}, operands: uf11}
    MP:
      layout: [unused: 11, i: 1, or: 1, ow: 1, ia: 1, ir: 1, r: 16]
      operands: "{r}[,{i:digit}[,{or:digit}[,{ow:digit}[,{ia:digit}[,{ir:digit}]]]]]"

  # The controller's buffer control words, which hold only the low bits of the last address.
  macros:
    BCW: {operands: "{first},{last}", is: "+(({last})**037777)*/18+({first})"}
    ESIW:
      operands: "{first},{last},{designator}"
      is: "+({designator})*/29+(({last})**03777)*/18+({first})"
