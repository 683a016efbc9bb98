# yaml-language-server: $schema=../spec.schema.json
# Where a claim about the manual fails, and we keep to the spec.
errata:
  - subject: Interrupts of a syllable in control state
    manual: Most sections set them without naming a state.
    reading: Only normal state sets them.
    reason: 7.27, 7.57, 7.88 and 7.97 name that condition for the flag and presence interrupts, and both emulators apply it to all.
    explains:
      - of: division by zero in control state
        aspect: claim
        manual: I == zero_divide_interrupt()
        spec: I == 0
  - subject: The True/False Flip-flop after comparing no characters
    instructions: [Compare Equal]
    manual: 7.46 exits at once, and also has the flip-flop show the result.
    reading: The fields are equal, and the flip-flop shows that. A partly used source character is not passed unless V is above zero.
    reason: 7.50 tells that the flip-flop is set in the last step of a comparison, when the count is zero. Both emulators set it.
    explains:
      - of: comparison of no characters
        aspect: claim
        manual: TFFF == old(TFFF)
        spec: TFFF == (instruction == 0o60 || instruction == 0o62 || instruction == 0o70)
  - subject: Where Recall Control Address resumes
    instructions: [Recall Control Address]
    manual: 7.57 loads C and L as 7.70 stored them.
    reading: It goes on one syllable later.
    reason: The syllable after the store is the jump to the routine that returns so, and would be taken again for ever. Both emulators pass it.
    explains:
      - of: recall control address
        aspect: claim
        manual: CL == place
        spec: CL == place + 1
  - subject: The question mark is no digit
    instructions: [Transfer Blanks for Non-Numerics]
    manual: 7.79 blanks what is not numeric, and then stops at any character greater than zero.
    reading: It stops only at 1 to 9, although the question mark collates above them.
    reason: The purpose and the name speak of numerics.
    explains:
      - of: transfer blanks of a question mark
        aspect: claim
        manual: destination_is(6 * to) && differences(origin) == 0
        spec: destination_is(6 * to + 6) && destination_word((to / 8) as address).part(6, to % 8) == 0o60
  - subject: The top of the stack after Exit
    instructions: [Exit]
    manual: 7.88 leaves the address of the top mark word in S.
    reading: S is one less.
    reason: 7.27 and 7.48 have the same steps and then count S down, and the mark would otherwise stay in the stack.
    explains:
      - of: exit
        aspect: claim
        manual: depth() == top_address
        spec: depth() == top_address - 1
  - subject: I/O Release in normal state
    instructions: [I/O Release]
    manual: 7.95 has no test of the state.
    reading: It does nothing there.
    reason: A program could otherwise mark its own buffer present while a channel is filling it.
    explains:
      - of: I/O release in normal state
        aspect: claim
        manual: mem[target] == placed(released, 46, 46, 1)
        spec: mem[target] == released && exchanged(0, 0)
  - subject: The word at R+8 after an interrupt in word mode
    instructions: [Store for Interrupt]
    manual: 7.99 calls it an Interrupt Control Word.
    reading: It is the Initiate Control Word, as in character mode.
    reason: The Interrupt Control Word is already in the stack, and 7.92 begins with the Initiate Control Word in either mode.
    explains:
      - of: initiate word in word mode
        aspect: claim
        manual: mem[old(prt(8))] == old(interrupt_word())
        spec: mem[old(prt(8))] == control_word() | (old(depth()) + 2) as word
  - subject: Store for Test in word mode
    instructions: [Store for Test]
    manual: 7.100 gives it the results of Store For Interrupt in character mode.
    reading: In word mode it stores no loop word.
    reason: X, which would give the top of the stack, is clear in word mode (7.89), and Initiate takes a loop word only in character mode (7.92).
    explains:
      - of: store for test in word mode
        aspect: claim
        manual: core_field(mem[old(prt(8))]) == old(S) + 5
        spec: core_field(mem[old(prt(8))]) == old(S) + 4
