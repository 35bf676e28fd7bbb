format: 1
from: example-design.yaml
subject: M1
examples:
  - name: 11.4.11 arch-base-offset is met
    given: {item: arch-base-offset, deviations: [-5, 5]}
    expect: {11.4.11/arch-base-offset: pass 1}
  - name: 11.4.11 arch-base-offset is not met
    given: {item: arch-base-offset, deviations: [5.2]}
    expect: {11.4.11/arch-base-offset: fail}
  - name: 11.4.11 arch-base-offset is not met (2)
    given: {item: arch-base-offset, deviations: [-5.2]}
    expect: {11.4.11/arch-base-offset: fail}
  - name: 11.4.11 arch-span is met
    given: {item: arch-span, length: 40000, deviations: [-20, 20]}
    expect: {11.4.11/arch-span: pass 1}
  - name: 11.4.11 arch-span is not met
    given: {item: arch-span, length: 40000, deviations: [20.8]}
    expect: {11.4.11/arch-span: fail}
  - name: 11.4.11 arch-span is not met (2)
    given: {item: arch-span, length: 40000, deviations: [-20.8]}
    expect: {11.4.11/arch-span: fail}
  - name: 11.4.11 arch-span is met (2)
    given: {item: arch-span, length: 80000, deviations: [-30, 30]}
    expect: {11.4.11/arch-span: pass 1}
  - name: 11.4.11 arch-span is not met (3)
    given: {item: arch-span, length: 80000, deviations: [31.2]}
    expect: {11.4.11/arch-span: fail}
  - name: 11.4.11 arch-span is not met (4)
    given: {item: arch-span, length: 80000, deviations: [-31.2]}
    expect: {11.4.11/arch-span: fail}
  - name: 11.4.11 arch-plumb is met
    given: {item: arch-plumb, length: 30000, deviations: [-20, 20]}
    expect: {11.4.11/arch-plumb: pass 1}
  - name: 11.4.11 arch-plumb is not met
    given: {item: arch-plumb, length: 30000, deviations: [20.8]}
    expect: {11.4.11/arch-plumb: fail}
  - name: 11.4.11 arch-plumb is not met (2)
    given: {item: arch-plumb, length: 30000, deviations: [-20.8]}
    expect: {11.4.11/arch-plumb: fail}
  - name: 11.4.11 arch-plumb is met (2)
    given: {item: arch-plumb, length: 80000, deviations: [-25, 25]}
    expect: {11.4.11/arch-plumb: pass 1}
  - name: 11.4.11 arch-plumb is not met (3)
    given: {item: arch-plumb, length: 80000, deviations: [26]}
    expect: {11.4.11/arch-plumb: fail}
  - name: 11.4.11 arch-plumb is not met (4)
    given: {item: arch-plumb, length: 80000, deviations: [-26]}
    expect: {11.4.11/arch-plumb: fail}
  - name: 11.4.11 arch-bow-short is met
    given: {item: arch-bow-short, length: 8000, deviations: [-8, 8]}
    expect: {11.4.11/arch-bow-short: pass 1}
  - name: 11.4.11 arch-bow-short is not met
    given: {item: arch-bow-short, length: 8000, deviations: [8.32]}
    expect: {11.4.11/arch-bow-short: fail}
  - name: 11.4.11 arch-bow-short is not met (2)
    given: {item: arch-bow-short, length: 8000, deviations: [-8.32]}
    expect: {11.4.11/arch-bow-short: fail}
  - name: 11.4.11 arch-bow-short is met (2)
    given: {item: arch-bow-short, length: 60000, deviations: [-10, 10]}
    expect: {11.4.11/arch-bow-short: pass 1}
  - name: 11.4.11 arch-bow-short is not met (3)
    given: {item: arch-bow-short, length: 60000, deviations: [10.4]}
    expect: {11.4.11/arch-bow-short: fail}
  - name: 11.4.11 arch-bow-short is not met (4)
    given: {item: arch-bow-short, length: 60000, deviations: [-10.4]}
    expect: {11.4.11/arch-bow-short: fail}
  - name: 11.4.11 arch-bow-short has no answer
    given: {item: arch-bow-short, length: 61000, deviations: [0]}
    expect: {11.4.11/arch-bow-short: outside-scope}
  - name: 11.4.11 arch-bow-medium is met
    given: {item: arch-bow-medium, length: 61000, deviations: [-20, 20]}
    expect: {11.4.11/arch-bow-medium: pass 1}
  - name: 11.4.11 arch-bow-medium is not met
    given: {item: arch-bow-medium, length: 61000, deviations: [20.8]}
    expect: {11.4.11/arch-bow-medium: fail}
  - name: 11.4.11 arch-bow-medium is not met (2)
    given: {item: arch-bow-medium, length: 61000, deviations: [-20.8]}
    expect: {11.4.11/arch-bow-medium: fail}
  - name: 11.4.11 arch-bow-medium has no answer
    given: {item: arch-bow-medium, length: 121000, deviations: [0]}
    expect: {11.4.11/arch-bow-medium: outside-scope}
  - name: 11.4.11 arch-bow-long is met
    given: {item: arch-bow-long, length: 121000, deviations: [-40, 40]}
    expect: {11.4.11/arch-bow-long: pass 1}
  - name: 11.4.11 arch-bow-long is not met
    given: {item: arch-bow-long, length: 121000, deviations: [41.6]}
    expect: {11.4.11/arch-bow-long: fail}
  - name: 11.4.11 arch-bow-long is not met (2)
    given: {item: arch-bow-long, length: 121000, deviations: [-41.6]}
    expect: {11.4.11/arch-bow-long: fail}
  - name: 11.4.11 arch-support-levels is met
    given: {item: arch-support-levels, deviations: [-10, 10]}
    expect: {11.4.11/arch-support-levels: pass 1}
  - name: 11.4.11 arch-support-levels is not met
    given: {item: arch-support-levels, deviations: [10.4]}
    expect: {11.4.11/arch-support-levels: fail}
  - name: 11.4.11 arch-support-levels is not met (2)
    given: {item: arch-support-levels, deviations: [-10.4]}
    expect: {11.4.11/arch-support-levels: fail}
  - name: 11.4.11 arch-levels is met
    given: {item: arch-levels, deviations: [-15, 15]}
    expect: {11.4.11/arch-levels: pass 1}
  - name: 11.4.11 arch-levels is not met
    given: {item: arch-levels, deviations: [15.6]}
    expect: {11.4.11/arch-levels: fail}
  - name: 11.4.11 arch-levels is not met (2)
    given: {item: arch-levels, deviations: [-15.6]}
    expect: {11.4.11/arch-levels: fail}
  - name: 11.4.11-a erection tolerances of arches
    given: {length: 80000 mm, deviations: [20 mm], item: arch-bow-medium}
    expect: {11.4.11/arch-bow-medium: pass 1}
