format: 1
from: example-design.yaml
subject: B1
examples:
  - name: 4.2.1 is met
    subject: building
    given: {safetyClass: 1, importanceFactor: 1.1}
    expect: {4.2.1: pass 1}
  - name: 4.2.1 is not met
    subject: building
    given: {safetyClass: 1, importanceFactor: 1.05}
    expect: {4.2.1: fail}
  - name: 4.2.1 too low a factor is not used
    subject: building
    given: {importanceFactor: 0.9}
    expect: {gamma_0: 1, 4.2.1: fail}
  - name: 4.2.1 class 3 takes the stated factor
    subject: building
    given: {safetyClass: 3, importanceFactor: 0.9}
    expect: {gamma_0: 0.9}
  - name: 4.2.2 the vertical earthquake alone takes no factor
    given: {situation: vertical-seismic}
    expect: {gamma_s: 1, 4.2.2/static: needs-data}
  - name: 4.2.2 safety class 1
    given: {building: {safetyClass: 1}}
    expect: {gamma_s: 1.1, gamma_b: 1.1}
  - name: 4.2.2 strength just holds by GB 51022
    given: {situation: seismic, Mx: 1065.71}
    expect: {6.2.1-1: pass no-caution}
  - name: 4.2.2 strength would fail by GB 51022
    given: {situation: seismic, Mx: 1087.24}
    expect: {6.2.1-1: pass caution}
  - name: 4.2.2 stability just holds by GB 51022
    given: {situation: seismic, topSupportSpacing: 500, Mx: 1006.5}
    expect: {6.2.5-1: pass no-caution}
  - name: 4.2.2 stability would fail by GB 51022
    given: {situation: seismic, topSupportSpacing: 500, Mx: 1026.83}
    expect: {6.2.5-1: pass caution}
  - name: 4.2.2 seismic lacks data
    subject: K1
    expect: {4.2.2/seismic: needs-data}
  - name: 4.2.2 seismic is silent
    subject: K1
    given: {situation: seismic}
    expect: {4.2.2/seismic: none}
  - name: 4.2.2 seismic is silent (2)
    subject: K1
    given: {building: {intensity: 6}}
    expect: {4.2.2/seismic: none}
  - name: 4.2.2 seismic lacks data (2)
    subject: CB
    given: {role: main}
    expect: {4.2.2/seismic: needs-data}
  - name: 4.2.1 class 3 counts for at least 0.9
    subject: building
    given: {safetyClass: 3, importanceFactor: 0.6}
    expect: {gamma_0: 0.9}
