format: 1
from: example-design.yaml
subject: building
examples:
  - name: 5.2.1 stiffened walls without vertical load, left to the reviewer
    given: {S1: {carriesVerticalLoad: false}}
    expect: {5.2.1: manual}
  - name: 5.2.1 vertical stiffeners, shear within the buckling resistance
    subject: S1
    given: {carriesVerticalLoad: false, V: 3000}
    expect: {5.2.1/yield: pass 0.47619, 5.2.1/buckling: pass 0.766643 R9}
  - name: 5.2.1 shear between buckling and yield
    subject: S1
    given: {carriesVerticalLoad: false, V: 6200}
    expect: {5.2.1/yield: pass 0.984127, 5.2.1/buckling: outside-scope}
  - name: 5.2.1 shear beyond yield
    subject: S1
    given: {carriesVerticalLoad: false, V: -8500, situation: seismic}
    expect: {5.2.1/yield: fail 1.0119, 5.2.1/buckling: fail 1.73772}
  - name: 5.2.1 horizontal stiffeners above their threshold
    subject: S1
    given: {carriesVerticalLoad: false, stiffening: horizontal, V: 3000}
    expect: {5.2.1/buckling: pass 0.957891}
  - name: 5.2.1 horizontal stiffeners below their threshold
    subject: S1
    given: {carriesVerticalLoad: false, stiffening: horizontal, horizontalStiffeners: {outstand: 40}, V: 3000}
    expect: {phi_shear: 0.0819243, 5.2.1/buckling: outside-scope}
  - name: 5.2.1 a grid above its threshold
    subject: S1
    given: {carriesVerticalLoad: false, stiffening: grid, stiffenersReachColumns: true, V: 3000}
    expect: {5.2.1/buckling: pass 0.549956}
  - name: 5.2.1 a grid whose horizontal stiffeners stop short
    subject: S1
    given: {carriesVerticalLoad: false, stiffening: grid, stiffenersReachColumns: false, V: 4000}
    pin: {phi_tau_full: 0.6}
    expect: {phi_shear: 0.6, 5.2.1/buckling: outside-scope}
  - name: 5.2.1 a wall with vertical load
    subject: S1
    expect: {5.2.1/yield: not-applicable}
  - name: 5.2.1 weak horizontal stiffeners leave the vertical ones at full height
    subject: S1
    given: {carriesVerticalLoad: false, steel: Q235B, stiffening: grid, stiffenersReachColumns: true, verticalStiffeners: {count: 3,
      section: flat, faces: both, outstand: 100, thickness: 10}, horizontalStiffeners: {count: 2, section: flat, faces: both, outstand: 100,
      thickness: 10}, V: 1300}
    expect: {5.2.1/buckling: pass}
  - name: 5.2.1 stiff horizontal stiffeners make the strips count
    subject: S1
    pin: {phi_tau: 0.9, phi_tau_full: 0.6}
    given: {carriesVerticalLoad: false, stiffening: grid, stiffenersReachColumns: true, horizontalStiffeners: {outstand: 400}}
    expect: {phi_shear: 0.9}
  - name: 5.2.1 horizontal stiffeners that stop short brace nothing
    subject: S1
    given: {carriesVerticalLoad: false, stiffening: horizontal, stiffenersReachColumns: false}
    expect: {phi_shear: 0.0819243}
