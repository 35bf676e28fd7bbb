format: 1
from: ../example-design.yaml
subject: W1
examples:
  - name: 3.1.4 importance in class 1
    given: {building: {safetyClass: 1, importanceFactor: 1.1}}
    expect: {building: {3.1.4/importance: pass 1, 3.1.4/resistances: manual E1}}
  - name: 3.1.4 too low for class 1
    given: {building: {safetyClass: 1}}
    expect: {building: {3.1.4/importance: fail 1.1, gamma_0: 1.1}}
  - name: 3.1.4 too low for class 3
    given: {building: {safetyClass: 3, importanceFactor: 0.9}}
    expect: {building: {3.1.4/importance: fail 1.1111 E2}}
  - name: 3.1.4-a bending in safety class 1
    given: {building: {safetyClass: 1, importanceFactor: 1.1}, Mx: 4800, momentResistance: 5200}
    expect: {3.1.4-1/bending: fail 1.0154 E1 E2}
  - name: 3.1.4-b compression that only GB 55002 fails
    given: {situation: seismic, N: 12000, compressionResistance: 10000}
    expect: {3.1.4-2/axial: pass 0.96, 3.1.4-2/axial/GB55002: fail 1.02 must E2}
  - name: 3.1.4 no resistance is stated
    expect: {3.1.4-1/axial: needs-data, 3.1.4-1/out-of-plane: not-applicable assumed, 3.1.4/seismic: needs-data, 3.1.4/persistent: none}
  - name: 3.1.4-stated on every resistance
    given: {compressionResistance: 10000, tensionResistance: 2000, momentResistance: 2000, outOfPlaneResistance: 100, shearResistance: 1000, N: 10000, Mx: -2000, My: -100, V: -1000}
    expect: {3.1.4-1/axial: pass 1, 3.1.4-1/bending: pass 1, 3.1.4-1/out-of-plane: pass 1, 3.1.4-1/shear: pass 1, 3.1.4-2/axial: not-applicable}
  - name: 3.1.4 beyond every one
    like: 3.1.4-stated
    given: {N: -2100, Mx: -2100, My: -105, V: -1050}
    expect: {3.1.4-1/axial: fail 1.05, 3.1.4-1/bending: fail 1.05, 3.1.4-1/out-of-plane: fail 1.05, 3.1.4-1/shear: fail 1.05}
  - name: 3.1.4 seismic
    like: 3.1.4-stated
    given: {situation: seismic}
    expect: {3.1.4-2/axial: pass 0.8, 3.1.4-2/bending: pass 0.8, 3.1.4-2/out-of-plane: pass 0.8, 3.1.4-2/shear: pass 0.85, 3.1.4/seismic: none, 3.1.4/persistent: needs-data}
  - name: 3.1.4 seismic tension
    like: 3.1.4-stated
    given: {situation: seismic, N: -2400, Mx: 2400, My: 120, V: 1200}
    expect: {3.1.4-2/axial: fail 1.02, 3.1.4-2/bending: fail 1.02, 3.1.4-2/out-of-plane: fail 1.02, 3.1.4-2/shear: fail 1.02}
  - name: 3.1.4 moments that only GB 55002 fails
    like: 3.1.4-stated
    given: {situation: seismic, Mx: 2400, My: 120}
    expect: {3.1.4-2/bending: pass 0.96, 3.1.4-2/bending/GB55002: fail 1.02, 3.1.4-2/out-of-plane/GB55002: fail 1.02}
  - name: 3.1.4 vertical earthquake
    like: 3.1.4-stated
    given: {situation: vertical-seismic}
    expect: {3.1.4-2/axial: pass 1, 3.1.4-2/bending: pass 1, 3.1.4-2/out-of-plane: pass 1, 3.1.4-2/shear: pass 1}
  - name: 3.1.4 a frame member keeps the printed factors
    given: {F1: {type: frame-member, compressionResistance: 10000, shearResistance: 1000, forces: [{id: C1, situation: seismic, N: 12400, V: 500}]}}
    expect: {F1: {3.1.4-2/axial: pass 0.992, 3.1.4-2/axial/GB55002: none, 3.1.4-2/shear: pass 0.425}}
  - name: 3.1.4 a frame member in tension
    given: {F1: {type: frame-member, tensionResistance: 1000, forces: [{id: C1, situation: seismic, N: -1000}]}}
    expect: {F1: {3.1.4-2/axial: pass 0.85}}
  - name: 3.1.4-joint with its own factor
    given: {J1: {type: joint, seismicFactor: 0.75, momentResistance: 1000, shearResistance: 500, forces: [{id: C1, situation: seismic, N: 0, Mx: 1000, V: 700}]}}
    expect: {J1: {3.1.4-2/bending: pass 0.75, 3.1.4-2/shear: fail 1.05, 3.1.4-2/axial: not-applicable}}
  - name: 3.1.4 a joint without one
    like: 3.1.4-joint
    given: {J1: {seismicFactor: null}}
    expect: {J1: {3.1.4-2/bending: needs-data}}
  - name: 3.1.4 a joint's factor below any in the national code
    like: 3.1.4-joint
    given: {J1: {seismicFactor: 0.7}}
    expect: {J1: {3.1.4-2/shear: fail 1.05 caution}}
  - name: 3.1.4 a joint where the vertical earthquake leads
    like: 3.1.4-joint
    given: {J1: {situation: vertical-seismic}}
    expect: {J1: {3.1.4-2/bending: pass 1, 3.1.4-2/shear: fail 1.4}}
  - name: 3.1.4 the safety class decides without a stated factor
    like: 3.1.4-stated
    given: {building: {safetyClass: 1, importanceFactor: null}}
    expect: {3.1.4-1/axial: fail 1.1 assumed, building: {3.1.4/importance: needs-data}}
