# yaml-language-server: $schema=../spec.schema.json
# The assembler language of the 1100 series. Lines that start with *, # or @ are not the
# assembler's, but real sources hold them.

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
  encoding:
    charset: fieldata
    floats:
      - {exponent: 8, fraction: 27, radix: 2, bias: 128, negatives: ones_complement}
      - {suffix: D, exponent: 11, fraction: 60, radix: 2, bias: 1024, negatives: ones_complement}
  directives:
    repeat: DO
    ignore: [AXR$, LIT, INFO, LIST, UNLIST, FIELDATA]
  macro_language:
    style: procedure
    statements: {define: PROC, end_definition: END, entry: NAME, branch: GO, preamble: DEF, if: "ON", end_if: "OFF", include: INCLUDE}
    extensions: [.proc, .inc]

  # A register's name stands for its address in control storage.
  values:
    X: {prefix: X, count: 16}
    A: {prefix: A, count: 16, first: 0o14}
    R: {prefix: R, count: 16, first: 0o100}
    part: {names: [W, H2, H1, XH2, XH1|Q2, T3|Q4, T2|Q3, T1|Q1, S6, S5, S4, S3, S2, S1, U, XU]}
    immediate: {reads: name, names: ["", "", "", "", "", "", "", "", "", "", "", "", "", "", U, XU]}
    address: {reads: address}
    operand: {reads: address, signed: true}
    number: {range: [0, 15], radix: 10}
    control_register: {range: [0, 0o177]}

  patterns:
    u: "[*{i=1}]{u:address}[,[*{h=1}]{x:X}]"
    u_and_x: "[*{i=1}]{u:address},[*{h=1}]{x:X}"
    u_and_j: "[*{i=1}]{u:address},[[*{h=1}]{x:X}],{j:part}"
    # With j = U or XU and no index register, h, i and u together are the operand.
    a_partial:
      - "~,{j:immediate} {a:A},{h+i+u:operand}"
      - "~[,{j:part}] {a:A},<u>"
      - "{a:A},<u_and_j>"
    x_partial:
      - "~,{j:immediate} {a:X},{h+i+u:operand}"
      - "~[,{j:part}] {a:X},<u>"
      - "{a:X},<u_and_j>"
    r_partial:
      - "~,{j:immediate} {a:R},{h+i+u:operand}"
      - "~[,{j:part}] {a:R},<u>"
      - "{a:R},<u_and_j>"
    partial:
      - "~,{j:immediate} {h+i+u:operand}"
      - "~[,{j:part}] <u>"
      - "<u_and_j>"
    a_address: "{a:A},<u>"
    x_address: "{a:X},<u>"
    number_address: "{a:number}[,<u>]"
    address: "[<u>]"
    jgd: "{j[2-0]+a:control_register},<u>"

  mnemonics:
    # The register that is named chooses the instruction.
    L: {like: [LA, LX, LR]}
    S: {like: [SA, SX, SR]}
    A: {like: [AA, AX]}
    AN: {like: [ANA, ANX]}
    # No Operation ignores its a field. With two operands, they are u and x.
    NOP:
      - {like: NOP, operands: "{a:A},<u_and_x>"}
      - {like: NOP, operands: "{a:number},<u_and_x>"}
    EQUF:
      layout: [f: 6, j: 4, a: 4, x: 4, h: 1, i: 1, u: 16]
      operands: "[*{i=1}]{u:address}[,[[*{h=1}]{x:X}][,{j:part}]]"
      equates: u
    JK: {like: J, operands: number_address, shown: true}
    HKJ: {like: HJ, operands: number_address, shown: true}
