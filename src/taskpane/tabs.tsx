import {
  Button,
  Menu,
  MenuItem,
  MenuList,
  MenuPopover,
  MenuTrigger,
  Tab,
  TabList,
  makeStyles,
  tokens,
} from "@fluentui/react-components";
import type { ReactElement } from "react";
import { usePane } from "./context";
import { RARE_VIEWS, VIEWS, type ViewName } from "./views";

// One row must fit the narrowest pane, 320 px, in Spanish.
const useStyles = makeStyles({
  row: {
    display: "flex",
    alignItems: "center",
    padding: `0 ${tokens.spacingHorizontalXXS}`,
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  tabs: { flex: 1, minWidth: 0 },
  tab: { flex: "1 1 auto", minWidth: 0, justifyContent: "center", paddingLeft: 0, paddingRight: 0 },
  title: {
    fontSize: tokens.fontSizeBase200,
    fontWeight: tokens.fontWeightRegular,
    letterSpacing: "-0.2px",
    padding: 0,
    whiteSpace: "nowrap",
  },
  more: { minWidth: "24px", padding: 0 },
});

const TABS = (Object.keys(VIEWS) as ViewName[]).filter((name) => !RARE_VIEWS.includes(name));

export function Tabs({ view, onChoose }: { view: ViewName; onChoose: (view: ViewName) => void }): ReactElement {
  const styles = useStyles();
  const { say } = usePane();
  const more = say("More", "Más");
  return (
    <nav className={styles.row}>
      <TabList
        className={styles.tabs}
        size="small"
        reserveSelectedTabSpace={false}
        selectedValue={view}
        onTabSelect={(_, { value }) => onChoose(value as ViewName)}
      >
        {TABS.map((name) => (
          <Tab key={name} value={name} className={styles.tab} content={{ className: styles.title }}>
            {say(VIEWS[name].title)}
          </Tab>
        ))}
      </TabList>
      <Menu>
        <MenuTrigger disableButtonEnhancement>
          <Button
            className={styles.more}
            size="small"
            appearance={RARE_VIEWS.includes(view) ? "primary" : "subtle"}
            aria-label={more}
            title={more}
          >
            •••
          </Button>
        </MenuTrigger>
        <MenuPopover>
          <MenuList>
            {RARE_VIEWS.map((name) => (
              <MenuItem key={name} onClick={() => onChoose(name)}>
                {say(VIEWS[name].title)}
              </MenuItem>
            ))}
          </MenuList>
        </MenuPopover>
      </Menu>
    </nav>
  );
}
