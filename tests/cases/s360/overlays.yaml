version: 1
machine: s360
origin: model-labelled from the architecture's rules for Start I/O and Move
cases:
  - name: instructions that have run are replaced by a move
    # 400 BAL 14,500; MVC 500(4),510; BAL 14,500. At 500 LA 1,1(1); BR 14. At 510 LA 2,1(2).
    given: {IA: 0x400, mem: {0x400: "45E00500 D20305000510 45E00500", 0x500: "41101001 07FE", 0x510: "41202001"}}
    steps: 7
    expect: {IA: 0x40E, R1: 1, R2: 1}
  - name: an instruction that is running in a loop is replaced from tape
    # 400 SIO 180; 404 B 404. The second block, read to 404, has LA 2,7; B 408.
    media: {tape0: {records: ["00", "41200007 47F00408"]}}
    given: {IA: 0x400, mem: {0x400: "9C000180 47F00404", 0x48: "00000600", 0x600: "02000500 40000001 02000404 00000008"}}
    time: 20000
    expect: {R2: 7}
