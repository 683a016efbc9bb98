# yaml-language-server: $schema=../spec.schema.json
# SPURT, as surviving programs use it: on cards, with parts joined by points, and on paper tape,
# with # after each field and * between parts.

assembler:
  lines:
    label_column: 8
    field_mark: "#"
    separator: "."
    comments: []
    comment_lines: [";", "*"]
    remarks: true
    same: {"*": ".", "•": ".", "·": ".", "0": "O"}
  expressions:
    radix: 8
    prefixes: {}
    suffixes: {D: 10}
    name_characters: "$"
    here: ["$"]
    quotes: ["'"]
    escapes: false
    operators:
      - {"+": add, "-": subtract}
      - {"/": divide}
  placement:
    origin: 0o1000
  encoding:
    charset: fieldata

  directives:
    equate: EQUALS
    substitute: MEANS
    reserve: RESERVE
    allocation: ALLOCATION
    program: PROGRAM
    share: SYS-PROC
    end: ENDIT
    ignore: [COMMENT, "..", A-CONTROL, C-CONTROL, OUTPUTS, LOC-DD, END-LOC-DD]
  bare_data: {operands: parts}
  data:
    U-TAG: {operands: parts}
    FD: {operands: counted_text, fill: 0}

  values:
    indexed: {reads: indexed, prefix: B, count: 8}
    register: {reads: name, prefix: "", count: 8}
    channel: {reads: name, prefix: C, count: 16, radix: 8}
    computer_channel: {reads: name, prefix: C, count: 2}
    channel_number: {reads: name, prefix: "", count: 16, radix: 8}
    read_part: {reads: name, names: ["", L, U, W, "", LX, UX]}
    store_part: {reads: name, names: ["", L, U, W, "", CPL, CPU, CPW]}
    buffer_part: {reads: name, names: ["", L, U, W]}
    skip: {reads: name, names: ["", SKIP, QPOS, QNEG, AZERO, ANOT, APOS, ANEG]}
    skip_q: {reads: name, names: ["", SKIP, APOS, ANEG, QZERO, QNOT, QPOS, QNEG]}
    skip_divide: {reads: name, names: ["", SKIP, NOOF, OF, AZERO, ANOT, APOS, ANEG]}
    skip_parity: {reads: name, names: ["", SKIP, EVEN, ODD, AZERO, ANOT, APOS, ANEG]}
    condition: {reads: name, names: ["", "", QPOS, QNEG, AZERO, ANOT, APOS, ANEG]}
    key: {reads: name, names: ["", KEY1, KEY2, KEY3, STOP, STOP5, STOP6, STOP7]}
    repetition: {reads: name, names: ["", ADV, BACK, ADDB, R, ADVR, BACKR, ADDBR]}
    request: {reads: name, names: [MONITOR, MONFORCE, "", FORCE]}

  patterns:
    y: "{b+y:indexed}"
    enclosed: "(<y>)"
    # A(y) and Q(y) are ours, for words whose y means nothing.
    source: ["A{k=7}", "{k:read_part}<enclosed>", "<y>", "X<enclosed>{k=4}", "X<y>{k=4}", "A<enclosed>{k=7}"]
    destination: ["Q", "A{k=4}", "{k:store_part}<enclosed>", "Q<enclosed>", "A<enclosed>{k=4}"]
    # The separator may be left out between `)` and a skip word.
    read: ["<source>[.{j:skip}]", "{k:read_part}<enclosed>{j:skip}"]
    store: ["<destination>[.{j:skip}]", "{k:store_part}<enclosed>{j:skip}"]
    replace: "<read>"
    read_q: ["<source>[.{j:skip_q}]", "{k:read_part}<enclosed>{j:skip_q}"]
    divide: ["<source>[.{j:skip_divide}]", "{k:read_part}<enclosed>{j:skip_divide}"]
    read_parity: ["<source>[.{j:skip_parity}]", "{k:read_part}<enclosed>{j:skip_parity}"]
    replace_parity: "<read_parity>"
    repeat: "<source>[.{j:repetition}]"
    read_b: "~{j:register}.<source>"
    store_b: "~{j:register}.<destination>"
    compare:
      - "A.<source>[.SKIP{j=1}]"
      - "Q.<source>[.SKIP{j=1}]"
      - "AQ.<source>[.SKIP{j=1}]"
      - "Q.<source>.YLESS{j=2}"
      - "Q.<source>.YMORE{j=3}"
      - "AQ.<source>.YIN{j=4}"
      - "AQ.<source>.YOUT{j=5}"
      - "A.<source>.YLESS{j=6}"
      - "A.<source>.YMORE{j=7}"
    jump_arithmetic: "<source>.{j:condition}"
    jump_manual: "<source>[.{j:key}]"
    optional_source: "~[.<source>]"

    word: ["{k_hat:buffer_part}<enclosed>", "<y>"]
    buffer: "{channel:channel}.<word>"
    buffer_monitor: "{channel:channel}.<word>.MONITOR"
    function: "{channel:channel}.<word>"
    store_channel: "~{channel:channel_number}.<word>"
    jump_active_in: "<word>.{channel:channel}[.]ACTIVEIN"
    jump_active_out: "<word>.{channel:channel}[.]ACTIVEOUT"
    terminate_input: "{channel:channel}.INPUT"
    terminate_output: "{channel:channel}.OUTPUT"

  mnemonics:
    RIL: {like: Jump (arithmetic), set: {j: 0}, operands: optional_source, shown: true}
    RILJP: {like: Jump (arithmetic), set: {j: 1}, operands: source, shown: true}
    SIL: {like: Return Jump (arithmetic), set: {j: 0}, operands: optional_source, shown: true}
    SILJP: {like: Return Jump (arithmetic), set: {j: 1}, operands: source, shown: true}
    NO-OP: {like: ENT.B, set: {j: 0, k: 0, b: 0, y: 0}, operands: "", shown: true}
    EX-FCT: {like: EX.FCT}
    TEST: {like: EX.FCT, set: {k_hat: 3}, operands: "{channel:computer_channel}"}
    EX-COM:
      - {like: EX.FCT, operands: "{channel:channel}.W<enclosed>{k_hat=2}"}
      - {like: EX.FCT, operands: "{channel:channel}.W<enclosed>.{k_hat:request}"}

  macros:
    # A subroutine's first word receives its return address.
    ENTRY: {is: [$ENTRY SET.$, "0"]}
    EXIT: {operands: "~[.{condition}]", is: "JP.L($ENTRY).{condition}"}
    PROCEDURE: {operands: "{name}", is: "{name}: ENTRY", declares: {"{name}": "RJP.{name}"}, unreserved: true}
    RETURN: {operands: "~[.{condition}]", is: "EXIT.{condition}", unreserved: true}
    END-PROC: {operands: "{name}[.{condition}]", is: "JP.L({name}).{condition}"}
    VRBL: {operands: "{name}[.{type}[.{scale}]]", is: "{name}: 0", unreserved: true}
    # These call a library. Its TYPE takes the address of text that ends with code 77.
    TYPET:
      operands: "{text:rest}"
      replaces: {$CR$: "\r\n", $SP$: " ", $TAB$: " ", "'": "''"}
      is: [RJP.TYPE, "U-TAG.0.='{text}\b'"]
      unreserved: true
    TYPE-DEC: {operands: "{items:rest}", is: [STR.A.W(TYPE$SAVEA), "TYPE-ITEMS.{items}", ENT.A.W(TYPE$SAVEA)]}
    TYPE-ITEMS:
      - {operands: "{first}.{more:rest}", is: ["TYPE-ITEMS.{first}", "TYPE-ITEMS.{more}"]}
      - {operands: $CR$, is: RJP.TYPE$CR}
      - {operands: $SP$, is: RJP.TYPE$SP}
      - {operands: $TAB$, is: RJP.TYPE$TAB}
      - {operands: A, is: [ENT.A.W(TYPE$SAVEA), RJP.TYPE$DEC]}
      - {operands: Q, is: [STR.Q.A, RJP.TYPE$DEC]}
      - {operands: "{y}", is: ["ENT.A.{y}", RJP.TYPE$DEC]}
    CL:
      - {operands: "A[.{skip}]", is: "SUB.A.A.{skip}"}
      - {operands: "Q[.{skip}]", is: "ENT.Q.0.{skip}"}
      - {operands: "B{n}", is: "ENT.B{n}.0"}
      - {operands: "{y}", is: "STR.B0.{y}"}
    CP:
      - {operands: "A[.{skip}]", is: "STR.A.A.{skip}"}
      - {operands: "Q[.{skip}]", is: "STR.Q.Q.{skip}"}
    PUT: {operands: "{from}.{to}", is: ["ENT.Q.{from}", "STR.Q.{to}"]}
    CLEAR: {operands: "{count}.{first}", is: ["RPT.{count}.ADV", "STR.B0.W({first})"]}
    MOVE:
      operands: "{count}.{from}.{to}"
      is: ["ENT.B7.{count}-1", "ENT.Q.W({from}+B7)", "STR.Q.W({to}+B7)", BJP.B7.$-2]
    # Adding a negative y to an index would give minus zero, so that sum is made in A.
    INCREMENT:
      - {operands: "{b}.-1", is: "BJP.{b}.$+1"}
      - {operands: "{b}.-{n}", is: ["ENT.A.{b}", "ADD.A.X(-{n})", "ENT.{b}.A"]}
      - {operands: "{b}.W({y})", is: ["ENT.A.{b}", "ADD.A.W({y})", "ENT.{b}.A"]}
      - {operands: "{b}.{n}", is: "ENT.{b}.{b}+{n}"}
