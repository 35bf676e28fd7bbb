format: 1
from: ../example-design.yaml
subject: W1
examples:
  - name: 6.2.10-a no holes
    given: {situation: seismic, Mx: 1600, N: -1800}
    expect: {A_sn: 15536 mm2, M_unx: 2356.5 kN*m, 6.2.10: pass 0.85213}
  - name: 6.2.10-b holes in the plates
    given: {thickness: 130, length: 1300, concrete: C35, Mx: 600, N: -1600, openings: [{shape: round, width: 96, centre: 650, level: 1000, through: false}]}
    expect: {A_sn: 10608 mm2, M_unx: 1163.2 kN*m, 6.2.10: fail 1.0186}
  - name: 6.2.10 fails GB 55002
    like: 6.2.10-a
    given: {N: -2400}
    expect: {6.2.10/GB55002: fail 1.0148}
  - name: 6.2.10 compression belongs to 6.2.1
    given: {N: 0}
    expect: {6.2.10: not-applicable, 6.2.1-1: pass}
  - name: 6.2.11-a on the limit
    given: {V: 1260}
    expect: {A_mw: 14400 mm2, V_u: 1260 kN, 6.2.11: pass 1.0}
  - name: 6.2.11-b seismic
    given: {situation: seismic, V: 1520}
    expect: {A_mw: 14400 mm2, V_u: 1260 kN, 6.2.11: fail 1.0254}
  - name: 6.2.11 a hole and a negative shear
    given: {V: -1000, openings: [{shape: round, width: 400, centre: 900, level: 1400}]}
    expect: {A_mw: 11200 mm2, 6.2.11: fail 1.0204}
