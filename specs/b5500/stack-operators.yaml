# yaml-language-server: $schema=../spec.schema.json
# 7.28 to 7.33, 7.36, 7.38 and 7.39: operators that rearrange the stack, load from storage and search it.
format: operator
instructions:
  - name: Exchange
    syntax: [XCH, EXCL]
    match: {code: 0o1025}
    manual: "7.28"
    time: 2
    do: |
      exchange();
    examples:
      - given: {S: 0o501, mem: {0o500: [1, 2]}}
        expect: {A: 1, B: 2, AROF: 1, BROF: 1, S: 0o477}

  - name: Duplicate
    syntax: [DUP, DUPL]
    match: {code: 0o2025}
    manual: "7.29"
    time: 2
    do: |
      empty_a();
      fill_b();
      place_in_a(B);
    examples:
      - given: {A: 1, B: 2, AROF: 1, BROF: 1, S: 0o500}
        expect: {A: 1, B: 1, AROF: 1, BROF: 1, S: 0o501, mem: {0o501: [2]}}

  - name: Delete Top of Stack
    syntax: [DEL, DELL]
    match: {code: [0o0051, 0o0065, 0o0151, 0o0251, 0o0351]}
    overrides:
      - Transfer Bits
      - Branch Forward on Non-Zero Field, Non-Destructive
      - Branch Backward on Non-Zero Field, Non-Destructive
      - Branch Forward on Non-Zero Field, Destructive
      - Branch Backward on Non-Zero Field, Destructive
    manual: "7.30"
    about: A transfer of no bits, or a branch on a field of none.
    time: 1
    do: |
      take_a_over_b();
    examples:
      - given: {S: 0o501, mem: {0o500: [1, 2]}}
        expect: {B: 1, AROF: 0, BROF: 1, S: 0o477}

  - name: Stack Search for Flag
    syntax: [FBS, SSFL]
    match: {code: 0o7031}
    manual: "7.31"
    time: 6
    do: |
      fill_a();
      let mut place = A.core;
      while !read(place).flag {
        place += 1;
        elapse(SEARCH_TIME);
      }
      A = descriptor_of(place);
    examples:
      - given: {A: 0o500, AROF: 1, mem: {0o500: [1, 0o3777777777777777, 0o4000000000000000]}}
        expect: {A: 0o5000000000000502, AROF: 1}
      - given: {A: 0o500, AROF: 1, mem: {0o501: [0o4000000000000000]}}
        expect: {A: 0o5000000000000501}
        elapsed: 12

  - name: Load
    syntax: [LOD, LODL]
    match: {code: 0o2021}
    manual: "7.32"
    time: 6
    do: |
      fill_a();
      if !is_absent(A) { A = read(address_in_a(true)); }
    examples:
      - given: {A: 0o1402, AROF: 1, SALF: 1, C: 0o101, L: 0, mem: {0o102: [0o7400000000000007]}}
        expect: {A: 0o7400000000000007, AROF: 1}

  - name: Index
    syntax: [INX, INDL]
    match: {code: 0o0141}
    manual: "7.33"
    time: 4
    do: |
      fill_both();
      A.core += B.core;
      BROF = false;
    examples:
      - given: {A: 0o5000000000077777, B: 0o100003, AROF: 1, BROF: 1}
        expect: {A: 0o5000000000000002, AROF: 1, BROF: 0}

  - name: No-Op
    syntax: [NOP, NOPL]
    match: {code: 0o0055}
    overrides: [Dial A]
    manual: "7.36"
    time: 1
    do: ""
    examples:
      - {given: {G: 3, H: 2}, expect: {G: 3, H: 2}}

  - name: F and S Register Set/Store
    syntax: [SSF, FXSL]
    match: {code: 0o2141}
    manual: "7.38"
    time: 2
    do: |
      match take_a_over_b() as u2 {
        0 => { B.f = F; }
        1 => { B.core = S; }
        2 => {
          F = B.f;
          SALF = true;
          BROF = false;
        }
        3 => {
          S = B.core;
          BROF = false;
        }
      }
    examples:
      - {given: {A: 0, AROF: 1, BROF: 1, F: 0o470}, expect: {B: 0o47000000, AROF: 0, BROF: 1}}
      - {given: {A: 3, B: 0o500, AROF: 1, BROF: 1}, expect: {S: 0o500, AROF: 0, BROF: 0}}

  - name: Link List Lookup
    syntax: [LLL, LLLL]
    match: {code: 0o2541}
    manual: "7.39"
    about: Follows the links from B to the first entry whose F field is no less than A's.
    time: 4
    do: |
      fill_both();
      loop {
        let entry = B.core;
        B = read(entry);
        elapse(SEARCH_TIME);
        if B.f >= A.f {
          A = descriptor_of(entry);
          return;
        }
      }
    examples:
      - given: {A: 0o500000, B: 0o300, AROF: 1, BROF: 1, mem: {0o300: [0o400310], 0o310: [0o500320]}}
        expect: {A: 0o5000000000000310, B: 0o500320, AROF: 1, BROF: 1}
      - {given: {B: 0o300, AROF: 1, BROF: 1}, expect: {A: 0o5000000000000300}, elapsed: 10}

constants:
  SEARCH_TIME: 6000     # nanoseconds a word
