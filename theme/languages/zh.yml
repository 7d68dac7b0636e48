# Simplified Chinese. Model-written.
'+1 minute': '+1 分钟'
A to Z: 按名称
a, an, and, for, in, of, on, or, recipe, recipes, the, with: 和, 与, 或, 的, 配, 加, 做法, 食谱, 菜谱
Add: 添加
Add a private note: 添加私人笔记
Add a recipe: 添加菜谱
Add an item: 添加物品
Add to meal plan: 加入用餐计划
Add to my list: 加入我的清单
Add to shopping list: 加入购物清单
Add week to shopping list: 把这一周加入购物清单
Added.: 已添加。
All recipes: 全部食谱
All topics: 全部主题
Amounts and times in the steps are not scaled.: 步骤中的用量和时间不会随之调整。
and some more: 另加适量
Anonymous: 匿名
Any: 不限
Archive: 归档
As written: 原单位
Ask a question or leave a note: 提问或留言
Author: 作者
Authors: 作者
Author’s rating: 作者评分
Author’s reply: 作者回复
Average rating: 平均评分
Back: 上一步
Back to the form: 返回表单
Back to the recipes: 返回食谱列表
Bakery: 面包糕点
Baking and sweets: 烘焙和甜食
Batches: 倍份量
Best match: 最相关
Best rated: 评分最高
by your own stars: 按你自己的评分
Calories: 热量
Cancel: 取消
Carbohydrate: 碳水化合物
Categories: 分类
Category: 分类
Cholesterol: 胆固醇
Choose…: 请选择…
Clear filters: 清除筛选
Clear list: 清空清单
Clear ticks: 清除勾选
Close: 关闭
Comments: 评论
Cook: 烹饪
Cook mode: 烹饪模式
Copied.: 已复制。
Copy as text: 复制为文本
Copy ingredients: 复制食材
Copy your note before you leave.: 离开前请先复制你的笔记。
'{count} item left':
  other: 还剩 {count} 项
'{count} rating': '{count} 条评分'
'{count} recipe is left out, because it gives no time.': '{count} 道食谱未注明时间，因此未显示。'
'{count} recipe': '{count} 道食谱'
'{count} recipe on this page': 本页有 {count} 道食谱
'{count} star': '{count} 星'
Cuisine: 菜系
Cuisines: 菜系
Dairy and eggs: 奶制品和蛋
Day: 日期
Details: 详细说明
Difficulty: 难度
Discard: 丢弃
Dish: 菜名
Dismiss: 知道了
Drinks: 饮品
Email: 电子邮箱
Everything has been exported.: 已全部导出。
Export ratings, notes and lists: 导出评分、笔记和清单
Exported {count} rating.: 已导出 {count} 条评分。
Export ratings: 导出评分
Fat: 脂肪
Feedback on {title}: 对{title}的反馈
Fewer: 减少
Fiber: 膳食纤维
Filters: 筛选
Find a recipe: 查找食谱
Find a tag: 查找标签
Finish: 完成
Frozen food: 冷冻食品
Fruit and vegetables: 蔬菜水果
Herbs and spices: 香料
Import ratings, notes and lists: 导入评分、笔记和清单
Imported {count} rating.: 已导入 {count} 条评分。
Import ratings: 导入评分
In the steps, only the highlighted amounts are scaled.: 步骤中只有高亮的用量已调整。
Ingredients copied.: 已复制食材。
Ingredients: 食材
It is saved as you type, in this browser only.: 输入时自动保存，仅存于此浏览器。
Jump to recipe: 直达食谱
Kept on this device: 已保存在本设备上
Latest recipes: 最新食谱
Link copied.: 已复制链接。
Loading…: 正在加载…
Made from this list: 用清单中的食材自制
Made with Parboil: 由 Parboil 构建
Make it myself: 自己做
Makes: 成品
Meal plan: 用餐计划
Meat and fish: 肉类和水产
Menu: 菜单
Message: 留言
Method: 做法
Metric: 公制
Minimum rating: 最低评分
Minutes: 分钟
More: 增加
More to cook: 更多食谱
More to read: 更多文章
Name: 姓名
Newer: 较新
Newest: 最新
Next step: 下一步
Next week: 下一周
No connection: 没有网络连接
No connection. This is the copy kept on this device.: 没有网络连接。这是保存在本设备上的副本。
No ingredients were found in this recipe.: 这份菜谱中没有找到食材。
No recipe matches.: 没有符合条件的食谱。
not scaled: 未调整
check the amount: 请核对用量
Nothing is planned for this week.: 这一周还没有安排。
Nothing is saved yet. Press Save on a recipe.: 还没有收藏。请在菜谱页点“收藏”。
Nutrition: 营养成分
Oils and sauces: 油和酱料
Older: 较早
Open the full page: 打开完整页面
Open the list: 打开清单
Open the plan: 打开计划
Other: 其他
Page not found: 找不到页面
Pages: 分页
Pasta, rice and pulses: 米面杂粮
Pause: 暂停
Photo: 图片
Picture {number} of {total}: 第 {number} 张图片，共 {total} 张
Play video: 播放视频
Plays from {host}: 将从 {host} 加载
Prep: 准备
Previous week: 上一周
Print: 打印
Protein: 蛋白质
Quick view: 快速预览
Quickest: 最快
Rate it on its page: 到食谱页面评分
Rate {title}: 为{title}评分
'{rating} or more': '{rating} 及以上'
'{rating} out of {max}': '{rating} 分（满分 {max} 分）'
Ratings file: 评分文件
Recipes: 食谱
Recipes on this list: 清单中的菜谱
Remove: 移除
(required): （必填）
Remove ticked items: 移除已勾选的物品
Removed.: 已移除。
Replace my list: 替换我的清单
Rest: 静置
Resume: 继续
Reviews: 评价
Saturated fat: 饱和脂肪
Save: 收藏
Saved recipes: 收藏的菜谱
Saved recipes are kept in your browser, and need JavaScript.: 收藏的菜谱保存在你的浏览器中，需要启用 JavaScript。
Scale: 用量
Search by title or ingredient: 按菜名或食材搜索
Searching…: 正在搜索…
Send: 发送
Send as link: 以链接发送
Send comment: 发送评论
Send feedback: 发送反馈
Sending…: 正在发送…
Sending failed.: 发送失败。
'Sending failed: the server could not be reached. Check your connection.': 发送失败：无法连接服务器，请检查网络连接。
'Sending failed: the server gave an unexpected answer (HTTP {status}).': 发送失败：服务器响应异常（HTTP {status}）。
'Sending failed: the server took too long to answer.': 发送失败：服务器响应超时。
Send your rating to the author, with a note if you like.: 把你的评分发给作者，也可以附上几句话。
Serves: 份数
Servings: 份数
Serving size: 每份分量
Set a timer: 设置计时器
Share: 分享
Shopping list: 购物清单
Show all recipes: 显示全部食谱
Show what each recipe asks for: 显示每份菜谱的用量
Showing {shown} of {count} recipe: 共 {count} 道食谱，已显示 {shown} 道
Show more: 显示更多
Site: 网站导航
Skip to content: 跳到正文
Sodium: 钠
Sort by: 排序
Source: 来源
Start: 开始
Start a timer: 开始计时
Step {number} of {total}: 第 {number} 步，共 {total} 步
Subject: 主题
Sugar: 糖
Suggest a recipe: 推荐食谱
Tag: 标签
Tags: 标签
Thank you: 谢谢
Thank you! Your comment will show once it has been approved.: 谢谢！你的评论将在审核通过后显示。
Thank you! Your feedback has been sent.: 谢谢！你的反馈已发送。
Thank you! Your message has been sent.: 谢谢！你的留言已发送。
That did not work. Check your connection and reload the page.: 操作失败，请检查网络连接并刷新页面。
The amounts could not be changed. Check your connection and reload.: 无法调整用量，请检查网络连接并刷新页面。
The amounts could not be changed. Check your connection and try again.: 无法更改用量。请检查网络后重试。
The file has been added to what you had here.: 文件内容已添加到你现有的数据中。
The list from the link was added.: 已添加链接中的清单。
The list in this link cannot be read. Ask for the whole link again.: 无法读取此链接中的清单。请让对方重新发送完整链接。
The list is cleared.: 清单已清空。
The minimum rating goes by the stars that you have given.: 最低评分以你自己打的星级为准。
The recipe does not say what share it needs, so one whole batch was added.: 菜谱没有说明需要多少，因此添加了完整的一份。
The timer could not be started. Check your connection and try again.: 无法启动计时器。请检查网络后重试。
The week is on your shopping list.: 这一周已加入购物清单。
There are no recipes here yet.: 这里还没有食谱。
There are no topics here yet.: 这里还没有话题。
There is no connection. Your message is kept, and will be sent when you are next on this site with one.: 没有网络连接。你的留言已保存，下次联网访问本站时会自动发送。
There is nothing at this address. The page may have moved or been removed.: 这个地址没有内容，页面可能已被移动或删除。
The search could not be loaded. Only the minimum rating works, and only on this page.: 搜索加载失败。目前只能按最低评分筛选本页内容。
The timer could not be started. Check your connection and reload.: 无法启动计时器，请检查网络连接并刷新页面。
This could not be loaded. Check your connection.: 加载失败，请检查网络连接。
'This could not be saved: your browser’s storage is full or blocked.': 无法保存：浏览器的存储空间已满或被禁用。
This file comes from a newer version of the site.: 此文件来自更新版本的网站。
This file is too big to be a ratings file.: 文件太大，不是有效的评分文件。
This is not a ratings file.: 这不是评分文件。
This link carries a list: 此链接带有一份清单
This list is too long for a link. Copy it as text instead.: 清单太长，无法生成链接。请复制为文本。
This page is kept in your browser, and needs JavaScript.: 此页面的内容保存在你的浏览器中，需要 JavaScript。
This page is not kept on this device. Recipes that you open, save or plan are.: 此页面未保存在本设备上。你打开、收藏或加入计划的食谱会保存在这里。
This ratings file is damaged.: 评分文件已损坏。
Time is up: 时间到
Timer: 计时器
Timers: 计时器
Tins and jars: 罐装食品
Total: 总计
Total time: 总用时
Trans fat: 反式脂肪
Try again: 重试
Undo: 撤销
Undone.: 已撤销。
Units: 单位
Unrated: 未评分
Unsaturated fat: 不饱和脂肪
Up to {limit}: 最多 {limit}
US: 美制
Use all readers’ ratings: 改用所有读者的评分
Video: 视频
What for: 用途
Where the two differed, what you had here was kept.: 两者不一致之处，保留了这里原有的内容。
'With a whole batch of each of these, scaled alike:': 包含以下每份菜谱的全部用量，按相同比例换算：
You have not rated anything yet.: 你还没有评过分。
Your browser would not copy this. Select it and copy it yourself.: 浏览器未能复制。请选中后手动复制。
Your list is empty. Open a recipe and add it, or type an item above.: 清单是空的。打开菜谱并添加，或在上方输入物品。
Your message could not be sent.: 你的留言未能发送。
Your message has been sent.: 你的留言已发送。
Your comment may be published under the name you give.: 你的评论可能会以你填写的名字公开发布。
Write a comment: 发表评论
Your message is waiting to be sent.: 你的留言正在等待发送。
Your message may not have arrived.: 你的留言可能没有送达。
Your private note: 你的私人笔记
Your rating and note may be published under the name you give.: 你的评分和留言可能会以你填写的名字公开发布。
Your ratings, saved recipes, private notes and lists are kept in this browser. Export them as a backup, or to use them on another device.: 你的评分、收藏、私人笔记和清单保存在此浏览器中。可导出作为备份，或在其他设备上使用。
Your ratings: 你的评分
Your ratings are kept in this browser. Export them as a backup, or to use them on another device.: 你的评分保存在此浏览器中。可以导出备份，或在其他设备上使用。
Your ratings are unchanged.: 你的评分没有改动。
