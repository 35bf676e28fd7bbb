format: 1
from: example-design.yaml
subject: Pour
examples:
  - name: 11.5.2 pauses end before the initial set, on the limit
    given: {initialSet: 180, longestPause: 180}
    expect: {11.5.2/pause: pass 1}
  - name: 11.5.2 pauses end before the initial set, beyond the limit
    given: {initialSet: 180, longestPause: 183.6}
    expect: {11.5.2/pause: fail}
  - name: 11.5.2 least distance of the concrete below the top, on the limit
    given: {belowTop: 300}
    expect: {11.5.2/least: pass 1}
  - name: 11.5.2 least distance of the concrete below the top, beyond the limit
    given: {belowTop: 294}
    expect: {11.5.2/least: fail}
  - name: 11.5.2 greatest distance of the concrete below the top, on the limit
    given: {belowTop: 500}
    expect: {11.5.2/greatest: pass 1}
  - name: 11.5.2 greatest distance of the concrete below the top, beyond the limit
    given: {belowTop: 510}
    expect: {11.5.2/greatest: fail}
