format: 1
from: example-design.yaml
subject: M1
examples:
  - name: 11.2.1 wave-amplitude-1 is met
    given: {item: wave-amplitude-1, member: B1, deviations: [-2, 2]}
    expect: {11.2.1/wave-amplitude-1: pass 1}
  - name: 11.2.1 wave-amplitude-1 is not met
    given: {item: wave-amplitude-1, member: B1, deviations: [2.08]}
    expect: {11.2.1/wave-amplitude-1: fail}
  - name: 11.2.1 wave-amplitude-1 is not met (2)
    given: {item: wave-amplitude-1, member: B1, deviations: [-2.08]}
    expect: {11.2.1/wave-amplitude-1: fail}
  - name: 11.2.1 wave-amplitude-1 is met (2)
    given: {item: wave-amplitude-1, member: B1, B1: {waveDepth: 30}, deviations: [-1.5, 1.5]}
    expect: {11.2.1/wave-amplitude-1: pass 1}
  - name: 11.2.1 wave-amplitude-1 is not met (3)
    given: {item: wave-amplitude-1, member: B1, B1: {waveDepth: 30}, deviations: [1.56]}
    expect: {11.2.1/wave-amplitude-1: fail}
  - name: 11.2.1 wave-amplitude-1 is not met (4)
    given: {item: wave-amplitude-1, member: B1, B1: {waveDepth: 30}, deviations: [-1.56]}
    expect: {11.2.1/wave-amplitude-1: fail}
  - name: 11.2.1 wave-amplitude-2 is met
    given: {item: wave-amplitude-2, member: B1, deviations: [-2, 2]}
    expect: {11.2.1/wave-amplitude-2: pass 1}
  - name: 11.2.1 wave-amplitude-2 is not met
    given: {item: wave-amplitude-2, member: B1, deviations: [2.08]}
    expect: {11.2.1/wave-amplitude-2: fail}
  - name: 11.2.1 wave-amplitude-2 is not met (2)
    given: {item: wave-amplitude-2, member: B1, deviations: [-2.08]}
    expect: {11.2.1/wave-amplitude-2: fail}
  - name: 11.2.1 wave-amplitude-2 is met (2)
    given: {item: wave-amplitude-2, member: B1, B1: {waveDepth: 30}, deviations: [-1.5, 1.5]}
    expect: {11.2.1/wave-amplitude-2: pass 1}
  - name: 11.2.1 wave-amplitude-2 is not met (3)
    given: {item: wave-amplitude-2, member: B1, B1: {waveDepth: 30}, deviations: [1.56]}
    expect: {11.2.1/wave-amplitude-2: fail}
  - name: 11.2.1 wave-amplitude-2 is not met (4)
    given: {item: wave-amplitude-2, member: B1, B1: {waveDepth: 30}, deviations: [-1.56]}
    expect: {11.2.1/wave-amplitude-2: fail}
  - name: 11.2.1 wave-length is met
    given: {item: wave-length, deviations: [-2, 2]}
    expect: {11.2.1/wave-length: pass 1}
  - name: 11.2.1 wave-length is not met
    given: {item: wave-length, deviations: [2.08]}
    expect: {11.2.1/wave-length: fail}
  - name: 11.2.1 wave-length is not met (2)
    given: {item: wave-length, deviations: [-2.08]}
    expect: {11.2.1/wave-length: fail}
  - name: 11.2.1-a rolling tolerances
    given: {deviations: [1.8 mm], item: wave-amplitude-1, member: B1, B1: {waveDepth: 30}}
    expect: {11.2.1/wave-amplitude-1: fail 1.2}
