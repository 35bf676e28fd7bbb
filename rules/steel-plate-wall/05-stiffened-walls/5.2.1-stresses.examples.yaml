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
    given: {carriesVerticalLoad: false, stiffening: grid, stiffenersReachColumns: false, V: 3000}
    expect: {phi_shear: 0.0819243, 5.2.1/buckling: outside-scope}
  - name: 5.2.1 a wall with vertical load
    subject: S1
    expect: {5.2.1/yield: not-applicable}
