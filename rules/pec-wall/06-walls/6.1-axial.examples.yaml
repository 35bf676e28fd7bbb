format: 1
from: ../example-design.yaml
subject: W1
examples:
  - name: 6.1.1/limbs fully described
    expect: {6.1.1/limbs: none}
  - name: 6.1.1/limbs needs data
    given: {shape: L}
    expect: {6.1.1/limbs: needs-data}
  - name: 6.1.1/limbs fully described (2)
    subject: W2
    expect: {6.1.1/limbs: none}
  - name: 6.1.1/limbs needs data (2)
    subject: W2
    given: {shape: I}
    expect: {6.1.1/limbs: needs-data}
  - name: 6.1.1/limbs fully described (3)
    subject: W2
    given: {shape: I, limbs: [{id: third, length: 1000}]}
    expect: {6.1.1/limbs: none}
  - name: 6.1.1/persistent fully described
    expect: {6.1.1/persistent: none}
  - name: 6.1.1/persistent needs data
    given: {situation: transient}
    expect: {6.1.1/persistent: needs-data}
  - name: 6.1.1/seismic fully described
    given: {situation: seismic}
    expect: {6.1.1/seismic: none}
  - name: 6.1.1/seismic needs data
    expect: {6.1.1/seismic: needs-data}
  - name: 6.1.1-a persistent
    given: {N: 9000}
    expect: {A_a: 24320 mm2, A_c: 293420 mm2, A_s: 2261.9 mm2, N_u: 13132 kN, 6.1.1-1: pass 0.68535 E8 E13 E20, 6.1.1-2: not-applicable}
  - name: 6.1.1-b safety class 1
    given: {thickness: 180, length: 1200, plateThickness: 6, stiffenerPairs: 1, stiffenerWidth: 87, concrete: C30, barCount: 8, barDiameter: 10, endA: {use: [H200, H180]}, endB: {use: [H200, H180]}, N: 7600, building: {safetyClass: 1, importanceFactor: 1.1}}
    expect: {A_a: 15204 mm2, A_c: 199540 mm2, A_s: 1256.6 mm2, N_u: 7943 kN, 6.1.1-1: fail 1.0525}
  - name: 6.1.1-c seismic
    given: {situation: seismic, N: 14500}
    expect: {A_a: 24320 mm2, A_c: 293420 mm2, A_s: 2261.9 mm2, N_u: 13132 kN, 6.1.1-2: pass 0.93855, 6.1.1-1: not-applicable}
  - name: 6.1.1-2 with the vertical earthquake alone
    given: {situation: vertical-seismic, N: 14500}
    expect: {6.1.1-2: fail 1.10417}
  - name: 6.1.1 bars of grade 500
    given: {rebar: HRB500}
    expect: {N_u: 13222.5 kN}
  - name: 6.1.1 bars that carry no load
    given: {barsStructural: false}
    expect: {N_u: 12317.7 kN}
  - name: 6.1.2-a phi between its bounds
    given: {N: 5500}
    expect: {I_a: 4.0066e7 mm4, I_c: 1.0266e9 mm4, EI: 4.0591e13 N*mm2, k_a: 0.20333, phi: 0.15042, N_limit: 6695.6 kN,
             6.1.2-1: pass 0.82144 E21 E22 no-caution}
  - name: 6.1.2-b tall storey, seismic
    given: {situation: seismic, restraintHeight: 4500, N: 3200}
    expect: {I_a: 4.0066e7 mm4, I_c: 1.0266e9 mm4, EI: 4.0591e13 N*mm2, k_a: 0.20333, phi: 0.15042, N_limit: 2975.8 kN,
             6.1.2-1: fail 1.0753 no-caution}
  - name: 6.1.2-c phi on its lower bound
    given: {thickness: 170, length: 2400, plateThickness: 6, stiffenerPairs: 3, stiffenerThickness: 5, stiffenerWidth: 82, steel: Q235B, concrete: C50, endA: {flangeThickness: 8, webThickness: 6}, endB: {flangeThickness: 8, webThickness: 6}, N: 5000, 1: {height: 2900}, building: {safetyClass: 1, importanceFactor: 1.1}}
    expect: {I_a: 1.9285e7 mm4, I_c: 9.6332e8 mm4, EI: 3.7207e13 N*mm2, k_a: 0.10677, phi: 0.14, N_limit: 6113 kN, 6.1.2-1: pass 0.89972 no-caution}
  - name: 6.1.2 passes only with the text's lower bound
    like: 6.1.2-c
    given: {N: 5500}
    expect: {6.1.2-1: pass caution}
  - name: 6.1.2 phi on its upper bound
    given: {length: 850, stiffenerPairs: 0, concrete: C30, endA: {depth: 300, flangeThickness: 50}, endB: {depth: 300, flangeThickness: 50}, N: 8432.58}
    expect: {phi: 0.2, 6.1.2-1: pass 0.95 caution}
  - name: 6.1.2-1 only the limb of an L wall fails
    subject: W2/web
    given: {N: 7000}
    expect: {6.1.2-1: outside-scope}
  - name: 6.1.2-1 the limb and its L wall both fail
    subject: W2/web
    given: {N: 300000}
    expect: {6.1.2-1: fail}
  - name: 6.1.2/combinations fully described
    subject: W2
    expect: {6.1.2/combinations: none}
  - name: 6.1.2/combinations needs data
    subject: W2
    given: {W2/flange: {forces: [{id: C2, situation: seismic, N: 100}]}}
    expect: {6.1.2/combinations: needs-data}
  - name: 6.1.2-1/whole met
    subject: W2
    expect: {6.1.2-1/whole: pass 0.0134794 R1 no-caution}
  - name: 6.1.2-1/whole met (2)
    subject: W2
    given: {restraintHeight: 20000, W2/web: {N: 3857.4}}
    expect: {6.1.2-1/whole: pass 0.97 no-caution}
  - name: 6.1.2-1/whole not met
    subject: W2
    given: {restraintHeight: 30000}
    expect: {6.1.2-1/whole: fail 1.34794 no-caution}
  - name: 6.1.2-1/whole outside scope
    subject: W2
    given: {W2/flange: {centreY: 750}}
    expect: {6.1.2-1/whole: outside-scope}
  - name: 6.1.2-d in the plane
    given: {thickness: 180, length: 1200, plateThickness: 6, stiffenerPairs: 1, stiffenerWidth: 87, concrete: C30, barCount: 8, barDiameter: 10, endA: {use: [H200, H180]}, endB: {use: [H200, H180]}, effectiveLength: 9000}
    expect: {i: 369.04 mm, lambda_n: 0.24917, phi_x: 0.95944, N_bx: 7620.9 kN, 6.1.2/in-plane: pass 0.262436 E23}
  - name: 6.1.2 in the plane, overloaded
    like: 6.1.2-d
    given: {N: 7700}
    expect: {6.1.2/in-plane: fail should}
  - name: 6.1.2 end webs of a weaker steel
    given: {endWebSteel: Q235B}
    expect: {N_uk: 14062.6 kN}
  - name: 6.1.1 strong enough without its bars
    given: {rebar: null, N: 9000}
    expect: {6.1.1-1: pass}
  - name: 6.1.1 the same under an earthquake
    given: {rebar: null, situation: seismic, N: 14400}
    expect: {6.1.1-2: pass}
  - name: 6.1.1 only the bars could make it so
    given: {rebar: null, N: 12500}
    expect: {6.1.1-1: needs-data}
  - name: 6.1.2 a height between floors below the storey's
    given: {restraintHeight: 2000}
    expect: {l: 3000 mm, 6.1.2-1: pass caution}
  - name: 6.1.2 an effective length below that of fixed ends
    given: {effectiveLength: 1000}
    expect: {l_0: 1500 mm}
