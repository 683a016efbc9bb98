# yaml-language-server: $schema=../spec.schema.json
# 7.18 and 7.19: stores. B is stored at the address that A gives.
format: operator
functions:
  store_b:
    takes: {as_an_integer: bool, keep: bool}
    do: |
      if is_absent(A) { return; }
      let place = address_in_a(false);
      if as_an_integer {
        let (integer, fits) = as_integer(B);
        if !fits { return; }
        B = integer;
      }
      write(place, B);
      AROF = false;
      BROF = keep;

instructions:
  - time: 6
    do: |
      fill_both();
      store_b(rounding, keeping);
    family:
      - name: Store Destructive
        syntax: [STD, BSDL]
        match: {code: 0o0421}
        manual: "7.18"
        with: {rounding: "false", keeping: "false"}
        examples:
          - given: {A: 5, B: 7, AROF: 1, BROF: 1, R: 0o20}
            expect: {AROF: 0, BROF: 0, mem: {0o2005: [7]}}
          - given: {A: 0o1405, B: 7, AROF: 1, BROF: 1, R: 0o20, SALF: 1, C: 0o3000}
            expect: {mem: {0o2005: [7]}}
      - name: Store Non-Destructive
        syntax: [SND, BSNL]
        match: {code: 0o1021}
        manual: "7.18"
        with: {rounding: "false", keeping: "true"}
        examples:
          - given: {A: 0o5000000000000300, B: 7, AROF: 1, BROF: 1}
            expect: {B: 7, AROF: 0, BROF: 1, mem: {0o300: [7]}}
      - name: Integer Store Destructive
        syntax: [ISD, ISDL]
        match: {code: 0o4121}
        manual: "7.19"
        with: {rounding: "true", keeping: "false"}
        examples:
          - given: {A: 5, B: 0o1010000000000024, AROF: 1, BROF: 1}
            expect: {AROF: 0, BROF: 0, mem: {5: [3]}}
          - given: {A: 5, B: 0o3010000000000024, AROF: 1, BROF: 1}
            expect: {mem: {5: [0o2000000000000002]}}
          # An exponent of minus zero is zero, and a zero cannot overflow.
          - {given: {A: 5, B: 0o1000000000000007, AROF: 1, BROF: 1}, expect: {AROF: 0, mem: {5: [0o1000000000000007]}}}
          - {given: {A: 5, B: 0o0200000000000000, AROF: 1, BROF: 1, mem: {5: [7]}}, expect: {AROF: 0, mem: {5: [0]}}}
      - name: Integer Store Non-Destructive
        syntax: [ISN, ISNL]
        match: {code: 0o4221}
        manual: "7.19"
        with: {rounding: "true", keeping: "true"}
        examples:
          - given: {A: 5, B: 0o0140000000000001, AROF: 1, BROF: 1}
            expect: {B: 0o1000000000000, AROF: 0, BROF: 1, mem: {5: [0o1000000000000]}}
      - name: Conditional Integer Store Destructive
        syntax: [CID, CSDL]
        match: {code: 0o0121}
        manual: "7.19"
        with: {rounding: A.integer, keeping: "false"}
        examples:
          - given: {A: 0o5000002000000300, B: 0o1010000000000024, AROF: 1, BROF: 1}
            expect: {AROF: 0, BROF: 0, mem: {0o300: [3]}}
      - name: Conditional Integer Store Non-Destructive
        syntax: [CIN, CSNL]
        match: {code: 0o0221}
        manual: "7.19"
        with: {rounding: A.integer, keeping: "true"}
        examples:
          - given: {A: 0o5000000000000300, B: 0o1010000000000024, AROF: 1, BROF: 1}
            expect: {AROF: 0, BROF: 1, mem: {0o300: [0o1010000000000024]}}
