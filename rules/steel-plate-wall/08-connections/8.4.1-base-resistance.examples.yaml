format: 1
from: example-design.yaml
subject: Base
examples:
  - name: 8.4.1 the base under this limb, no finding
    subject: W1
    expect: {8.4.1/base: none}
  - name: 8.4.1 the base under this limb, lacks data
    subject: W1
    given: {Base: null}
    expect: {8.4.1/base: needs-data}
  - name: 8.4.1 ultimate tension of the base, not met
    given: {endSectionArea: 0}
    expect: {8.4.1/tension: fail 1.2444}
  - name: 8.4.1 ultimate tension of the base, met
    given: {kind: embedded, ultimateTension: 8000}
    expect: {8.4.1/tension: pass 0.989563}
  - name: 8.4.1-a anchor-bar base, earthquake, no basement; rows evenly spaced over z, one end section at each end of z_end
    given: {W1: {N: 4000, Mx: 3000}}
    expect: {c: 63.532 mm, b_eff: 293.06 mm, at_design.x: 820.91 mm, M_Rd: 5684.9 kN*m, 8.4.1/design: pass 0.52772, eta_j: 1.2,
      M_p0: 4183.3 kN*m, M_uj0: 6798.4 kN*m, 8.4.1/ultimate: pass 0.738864, M_p: 4465.3 kN*m, M_uj: 7707.5 kN*m, 8.4.1/tension: pass 0.74742,
      U_ultimate0: 0.73841, U_ultimate: 0.69522}
  - name: 8.4.1 design moment resistance of the base, not met
    given: {W1: {N: -3000, Mx: -2800, situation: persistent}, building: {safetyClass: 1}}
    expect: {8.4.1/design: fail 1.09693}
  - name: 8.4.1 design moment resistance of the base, met
    given: {W1: {N: 9000, Mx: 3000}}
    expect: {8.4.1/design: pass 0.598449}
  - name: 8.4.1 design moment resistance of the base, met (2)
    given: {W1: {N: 4000, Mx: 3000}, overhangStiffened: true, endSectionArea: 0}
    expect: {8.4.1/design: pass 0.80892}
  - name: 8.4.1 design moment resistance of the base, not met (2)
    given: {W1: {N: 17000}}
    expect: {8.4.1/design: fail}
  - name: 8.4.1 design moment resistance of the base, not met (3)
    given: {W1: {N: -7100}}
    expect: {8.4.1/design: fail}
  - name: 8.4.1 design moment resistance of the base, met (3)
    given: {kind: other, momentResistance: 4000, W1: {Mx: 3000}}
    expect: {8.4.1/design: pass 0.75}
  - name: 8.4.1 ultimate moment of the base, not met
    given: {endSectionArea: 0}
    expect: {8.4.1/ultimate: fail 1.31663}
  - name: 8.4.1 ultimate moment of the base, does not apply
    given: {basementsBelow: 2}
    expect: {8.4.1/ultimate: not-applicable}
  - name: 8.4.1 ultimate moment of the base, met
    given: {basementsBelow: 2, building: {intensity: 8(0.20g)}}
    expect: {8.4.1/ultimate: pass 0.615342}
  - name: 8.4.1 ultimate moment of the base, met (2)
    given: {kind: embedded, ultimateMoment: 6000}
    expect: {8.4.1/ultimate: pass 0.83666}
  - name: 8.4.1 ultimate moment of the base, not met (2)
    given: {endSectionArea: 0, W1: {N: -2000}}
    expect: {8.4.1/ultimate: fail, U_ultimate: 1.29157}
  - name: 8.4.1 ultimate moment of the base, not met (3)
    given: {kind: embedded, ultimateMoment: 5200, W1: {N: 4000}}
    expect: {8.4.1/ultimate: fail 1.04085 R8}
  - name: 8.4.1 the base at the peak of the wall's moment
    given: {W1: {N: 4000}}
    expect: {M_uj_peak: 7550.92 kN*m}
  - name: 8.4.1 ultimate moment of the base, met (3)
    given: {kind: embedded, ultimateMoment: 5200, W1: {N: 4000, situation: persistent}}
    expect: {8.4.1/ultimate: pass 0.965377}
  - name: 8.4.3 the whole section
    expect: {N_squash: 16837.8 kN}
  - name: 8.4.1 the worst axial force lies between none and the peak
    given: {W1: {concrete: C60, N: 5500}}
    expect: {U_ultimate0: 0.779291, U_peak: 0.779586, U_ultimate: 0.763797, 8.4.1/ultimate: pass 0.789239 R8}
  - name: 8.4.1 a wall over a concrete basement has a base
    subject: W2
    given: {F1: {basement: true}, W1: null, Splice: null, Base: null, Side: null, Anchor: null, Face: null, Slab: null}
    expect: {8.4.1/base: needs-data}
  - name: 8.4.1 two basements are claimed and one is listed
    subject: Base
    given: {building: {fixityDepth: 0}, F1: {basement: true}, basementsBelow: 2}
    expect: {n_under: 1, 8.4.1/ultimate: pass caution}
  - name: 8.4.1 the basements follow from the storeys and the fixity
    subject: Base
    given: {building: {fixityDepth: 0}, F1: {basement: true}, basementsBelow: null}
    expect: {eta_j: 1.0}
  - name: 8.4.1 a basement above the fixity does not count
    subject: Base
    given: {building: {fixityDepth: 2}, F1: {basement: true}, basementsBelow: null}
    expect: {n_under: 0}
  - name: 8.4.1 a base that passes with no basements need not state them
    subject: Base
    given: {basementsBelow: null}
    expect: {eta_j: 1.2, 8.4.1/ultimate: pass assumed}
  - name: 8.4.1 one that does not is asked
    subject: Base
    given: {basementsBelow: null, endSectionArea: 0}
    expect: {8.4.1/ultimate: needs-data}
  - name: 8.4.1 end sections that are not stated are asked for
    subject: Base
    given: {endSectionArea: null, W1: {Mx: 5000}}
    expect: {8.4.1/tension: needs-data, 8.4.1/design: needs-data, 8.4.1/ultimate: needs-data, 8.4.3-4: needs-data}
  - name: 8.4.1 stiffeners on the overhang would carry this force
    subject: Base
    given: {overhangStiffened: null, W1: {N: 17000}}
    expect: {8.4.1/design: needs-data}
  - name: 8.4.1 they would not carry this one
    subject: Base
    given: {overhangStiffened: null, W1: {N: 20000}}
    expect: {8.4.1/design: fail}
  - name: 8.4.1 nor could they stand in for the end sections
    subject: Base
    given: {overhangStiffened: null, endSectionArea: 0}
    expect: {8.4.1/ultimate: fail}
  - name: 8.4.1 on a thin plate they would decide the ultimate moment
    subject: Base
    pin: {eta_j: 1.6}
    given: {overhangStiffened: null, plateThickness: 4}
    expect: {8.4.1/ultimate: needs-data}
