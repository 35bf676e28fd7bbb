format: 1
from: example-design.yaml
subject: U1
examples:
  - name: A.0.1-a equivalent braces for a full tension field
    given: {equivalentBraces: {bay: 4200, rise: 3600}}
    expect: {U1/equivalentBraces: {alpha: 40.601 deg, A_br: 8857.7 mm2}}
  - name: A.0.1 field anchored by the beams
    given: {tensionField: beam-anchored, equivalentBraces: {bay: 4200, rise: 3600}}
    expect: {U1/equivalentBraces: {A_br: 10334.0 mm2}}
  - name: A.0.1 restrained wall
    subject: R1
    given: {equivalentBraces: {bay: 4200, rise: 3600}}
    expect: {R1/equivalentBraces: {A_br: 14762.8 mm2}}
  - name: A.0.1 corrugated wall
    subject: C1
    given: {length: 3600, plateThickness: 8, crestWidth: 100, slopeWidth: 60, troughWidth: 100, foldDepth: 60, equivalentBraces: {bay: 4200,
      rise: 3600}}
    expect: {C1/equivalentBraces: {A_br: 12778.0 mm2}}
  - name: A.0.2-a equivalent braces for a stiffened wall
    subject: S1
    given: {equivalentBraces: {bay: 4800, rise: 3300, shearStabilityFactor: 0.85}}
    expect: {S1/equivalentBraces: {alpha: 34.509 deg, A_br: 25794 mm2, K_eq: 909570 N/mm, N_t: 6416.5 kN, N_c: 5454.1 kN, A.0.2: manual}}
