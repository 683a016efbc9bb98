# yaml-language-server: $schema=../spec.schema.json
# Section 5: bases, storage limits and the capture of P.
constants:
  # Values of P_AREA.
  NO_AREA: 0
  I_AREA: 1
  D_AREA: 2

registers:
  P_AREA: {type: u2, hidden: true, about: The area whose base the last jump added}

functions:
  is_absolute:
    manual: Base Register Suppression Designator
    returns: bool
    do: |
      seldom(i) && D7

  is_in_d_area:
    manual: Description of the Basic Relative Addressing Process
    takes: {U: address}
    returns: bool
    do: |
      if seldom(D4) { U[15..=9] > BS } else { U[16..=9] > BS as u8 }

  base:
    takes: {d_area: bool}
    returns: half
    do: |
      cat(if d_area { BD } else { BI }, 0u9)

  is_within_area:
    manual: Main Storage Protection
    takes: {S: address, d_area: bool}
    returns: bool
    do: |
      if d_area {
        within_limits(S[17..=9], SLR.d_lower, SLR.d_upper)
      } else {
        within_limits(S[17..=9], SLR.i_lower, SLR.i_upper)
      }

  storage_address:
    manual: Description of the Basic Relative Addressing Process
    about: >-
      The absolute address S for U. If it is protected, it must be within the limits of its own area.
      Guard mode protects against reads and jumps too, unless D3 makes the protection write-only. It also refuses an address
      beyond storage, which otherwise reads zero and loses a store.
    takes: {U: address, is_write: bool}
    returns: address
    do: |
      let d_area = is_in_d_area(U);
      let mut S = if is_absolute() { U } else { (U + base(d_area)) as address };
      if seldom(D4) { S[17..=16] = 0; }
      if seldom(D2 | D3) && (is_write || !D3) && !is_within_area(S, d_area) { fault_interrupt(GUARD_MODE); }
      if STORAGE_SIZE < 1 << 18 && D2 && S > STORAGE_SIZE - 1 { fault_interrupt(GUARD_MODE); }
      S

  readable:
    takes: {U: address}
    returns: address
    do: |
      storage_address(U, false)

  writable:
    takes: {U: address}
    returns: address
    do: |
      storage_address(U, true)

  check_register_write:
    manual: Guard Mode
    about: The access control words, the clock and the executive's registers are protected, except from 1107 programs.
    takes: {register: u7}
    do: |
      if (D2 || D3) && !D4 {
        let is_users = register < FIRST_INPUT_CONTROL || (register > FIRST_R && register < FIRST_EXECUTIVE_R);
        if !is_users { fault_interrupt(GUARD_MODE); }
      }

  jump:
    about: Instructions always come from storage, even below address 200.
    takes: {U: address}
    do: |
      P = readable(U);
      P_AREA = if is_absolute() { NO_AREA } else if is_in_d_area(U) { D_AREA } else { I_AREA };

  captured_p:
    manual: The P-Capturing Instructions
    about: P less the base that the last jump added.
    returns: address
    do: |
      let added = match P_AREA {
        I_AREA => base(false),
        D_AREA => base(true),
        _ => if D7 { 0 } else { base(!is_p_in_i_area()) },
      };
      P - added as address

  is_p_in_i_area:
    about: An executive resumes a program by an absolute jump, which chooses no base, so P itself must show the area.
    rare: true
    returns: bool
    do: |
      let block = P[17..=9];
      block >= BI && block - BI <= BS as u9 && (!(D2 || D3) || is_within_area(P, false))
